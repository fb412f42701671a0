import { Lng } from "@lngkit/demo-shop";
import { useLanguage, useLng } from "lngkit/react";
import { useState, type ReactNode } from "react";

export function LanguagePicker({ startFailed }: { startFailed: boolean }): ReactNode {
  const lng = useLng(Lng);
  const { language, languages, setLanguage } = useLanguage();
  const [failed, setFailed] = useState(startFailed);

  // A failed load rejects, and the page stays in the language it had.
  function choose(tag: string): void {
    setFailed(false);
    setLanguage(tag).catch(() => setFailed(true));
  }

  return (
    <>
      <nav aria-label={lng.text("Language")}>
        {languages.map((tag) => (
          <button key={tag} lang={tag} aria-pressed={tag === language} onClick={() => choose(tag)}>
            {new Intl.DisplayNames(tag, { type: "language" }).of(tag)}
          </button>
        ))}
      </nav>
      {failed && <p role="alert">{lng.text("Your language could not be loaded. Choose it again to retry.")}</p>}
    </>
  );
}
