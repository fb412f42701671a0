import { manager } from "@lngkit/runtime";
import { offeredLanguage } from "@lngkit/runtime/internal";
import {
  createContext,
  createElement,
  useContext,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from "react";
import { suspendForLanguage } from "./suspend.ts";

export interface LanguageProviderProps {
  /** A tag. The closest language on offer is shown. */
  language: string;
  children?: ReactNode;
}

const FixedLanguage = /* @__PURE__ */ createContext<string | undefined>(undefined);

/**
 * Fixes the language of the hooks below it. It suspends until that language is loaded.
 * @example <LanguageProvider language="de"><Invoice /></LanguageProvider>
 */
export function LanguageProvider({ language, children }: LanguageProviderProps): ReactElement {
  const offered = offeredLanguage(language);
  suspendForLanguage(offered);
  return createElement(FixedLanguage, { value: offered }, children);
}

/** The language of the nearest provider, else the manager's. */
export function useShownLanguage(): string {
  const fixed = useContext(FixedLanguage);
  const shown = (): string => fixed ?? manager.language;
  return useSyncExternalStore(manager.subscribe, shown, shown);
}
