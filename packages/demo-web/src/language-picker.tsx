import { Lng } from "@lngkit/demo-shop";
import { useLanguage, useLng } from "lngkit/react";
import { useState, type ReactNode } from "react";

/** Only developers see these, and a browser's own names for them say little. */
const PSEUDO_NAMES: Record<string, string> = { "en-XA": "Pseudo: accented", "ar-XB": "Pseudo: right to left" };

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
            {PSEUDO_NAMES[tag] ?? new Intl.DisplayNames(tag, { type: "language" }).of(tag)}
          </button>
        ))}
      </nav>
      {failed && <p role="alert">{lng.text("Your language could not be loaded. Choose it again to retry.")}</p>}
    </>
  );
}
