import type { Form, Message } from "./message.ts";

/** Teaches `lng` a type of source file, by turning it into a script. */
export interface Reader {
  /** With their dots, as in `[".vue"]`. */
  extensions: readonly string[];
  /** For a file that it cannot read, it throws an error. That may have the `offset` of the fault, and a `fix`. */
  read(source: string, file: string): Script;
}

/** The code of a file, as one module: its parts are joined as they are. */
export interface Script {
  language: "js" | "jsx" | "ts" | "tsx";
  parts: ScriptPart[];
}

export interface ScriptPart {
  code: string;
  /** Where the code starts in the file, in UTF-16 code units. It is left out for code that only joins other parts. */
  offset?: number;
  /** It runs for each instance of a component, and not when the file is imported. */
  deferred?: boolean;
}

/** A file format for translators. It parses and serializes, and never sees the disk. */
export interface Format {
  /** What `--format` calls it. */
  name: string;
  extensions: readonly string[];
  /** One file can hold several languages. */
  multilingual?: boolean;
  /** For a file that it cannot read, it throws an error that names the cause. That may have a `line`. */
  parse(bytes: Uint8Array, options: ParseOptions): Exchange | Promise<Exchange>;
  serialize(exchange: Exchange): Uint8Array | string | Promise<Uint8Array | string>;
}

export interface ParseOptions {
  /** The file's name, for errors. */
  file: string;
  /** The language that the user named. It overrides the file's own, or picks one of several. */
  language?: string;
}

/** The content of a translator's file. */
export interface Exchange {
  sourceLanguage?: string;
  /** The target languages. */
  languages: string[];
  units: Unit[];
}

/** One message with its translations. In a file from another tool, any part may be absent. */
export interface Unit {
  /**
   * `namespace:key`, or whatever another tool calls the unit. A format with a row for each plural form parses each as a
   * unit of plain texts, with the form in its key: `shop:Items_few`.
   */
  key?: string;
  /** The message that the translations were made for, with its context and note. */
  source?: Message;
  /** The source files that hold the message. */
  files?: string[];
  translations: UnitTranslation[];
  /** Its line or row in the file that was parsed. */
  line?: number;
}

export interface UnitTranslation {
  language: string;
  /** In an export, every form that the language needs, with `""` for a gap. */
  forms: Partial<Record<Form, string>>;
  /** In an export, a count that takes each plural form. */
  examples?: Partial<Record<Form, string>>;
  /** The translator has marked it as doubtful. */
  fuzzy?: boolean;
  /** Archived translations that may fit, each with the message that it was made for. */
  suggestions?: { source: Message; forms: Partial<Record<Form, string>> }[];
}

/** A rule of the project's own, which `lng check` applies to each translation. */
export interface Check {
  /** The code of its diagnostics. */
  code: string;
  /** By default, `error`. */
  level?: "error" | "warning";
  /** Says what is wrong and how to fix it, or gives nothing for a sound translation. */
  run(translation: CheckedTranslation): string | undefined;
}

/** One form of one translation. */
export interface CheckedTranslation {
  namespace: string;
  key: string;
  language: string;
  message: Message;
  form: Form;
  text: string;
}

/** Makes the provider that the config names, as an app starts. For options that it cannot use, it throws an error. */
export type ProviderFactory = (
  options: Record<string, unknown>,
  folders: ProjectFolders,
) => TranslationSource | Promise<TranslationSource>;

/** Absolute paths. */
export interface ProjectFolders {
  root: string;
  locales: string;
  /** The `locales` folder of each namespace that has its own. */
  namespaces: ReadonlyMap<string, string>;
}

/** A provider or an i18next back end, as `manager.start` takes them. */
export type TranslationSource =
  | {
      load(language: string, namespace: string): object | undefined | Promise<object | undefined>;
      namespaces?(language: string): readonly string[];
    }
  | { read(language: string, namespace: string, callback: (error: unknown, resources?: unknown) => void): unknown };
