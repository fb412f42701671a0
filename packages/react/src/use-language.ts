import { manager } from "@lngkit/runtime";
import { i18next } from "@lngkit/runtime/internal";
import { useMemo, useSyncExternalStore } from "react";
import { useShownLanguage } from "./language-provider.ts";

export interface LanguageState {
  readonly language: string;
  readonly languages: readonly string[];
  readonly direction: "ltr" | "rtl";
  /** Switches the manager's language. A failed load rejects, and changes nothing. */
  readonly setLanguage: (language: string) => Promise<void>;
}

const offered = (): readonly string[] => manager.languages;
const setLanguage = (language: string): Promise<void> => manager.setLanguage(language);

/** The component's language, and what a language picker needs. */
export function useLanguage(): LanguageState {
  const language = useShownLanguage();
  const languages = useSyncExternalStore(manager.subscribe, offered, offered);
  return useMemo(
    () => ({ language, languages, direction: i18next().dir(language), setLanguage }),
    [language, languages],
  );
}
