import type { i18n } from "i18next";
import type { Catalog } from "./catalog-types.ts";
import type { Descriptor } from "./message-types.ts";
import type { Backend, Provider, Resources } from "./provider.ts";

/** Remembers the user's choice of language between runs. */
export interface LanguageStore {
  get(): string | null | undefined;
  set(language: string): void;
}

export interface MissingTranslation {
  language: string;
  namespace: string;
  /** A member's path, or `text.` and the id of an inline message. */
  key: string;
  message: Descriptor;
}

export interface StartOptions {
  /** The languages on offer. The source language is always one of them. */
  languages: readonly string[];
  provider?: Provider | Backend;
  /** The first language. Without it: the stored choice, else the system's, else the source language. */
  language?: string;
  /** The language of the texts in the code; `en` by default. */
  sourceLanguage?: string;
  store?: LanguageStore;
  /** Called when a message is first shown without a translation. */
  onMissing?: (missing: MissingTranslation) => void;
  /** Takes the errors that have no caller to reject; `console.error` by default. */
  onError?: (error: unknown) => void;
  /** An initialised instance that the app already has. Its resources, back end and formatters are used. */
  i18next?: i18n;
}

export interface Manager {
  readonly language: string;
  readonly languages: readonly string[];
  readonly direction: "ltr" | "rtl";
  /** Chooses the first language and loads it. Another call starts afresh, and keeps catalogs and subscribers. */
  start(options: StartOptions): Promise<void>;
  /** Loads the closest language on offer and switches to it. The last call wins; a failed one changes nothing. */
  setLanguage(language: string): Promise<void>;
  /** Calls the listener after a switch, a reload or a late catalog's load. Returns the unsubscribe function. */
  subscribe(listener: (language: string) => void): () => void;
  /** Waits for the loads under way, such as that of a catalog declared after `start`. */
  ready(): Promise<void>;
  /** Reads the translations in use again. One that fails to load stays as it was, and the call rejects. */
  reload(): Promise<void>;
  /** Every message as the current language shows it, by namespace. */
  export(): Promise<Record<string, Resources>>;
  /** The catalog, fixed to one language. */
  view<C extends Catalog>(catalog: C, language: string): Promise<C>;
}
