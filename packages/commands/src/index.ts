// The public entry `lngkit/tools`. The CLI imports each command by its own path, so that it loads only one.
export type {
  Check,
  CheckedTranslation,
  Diagnostic,
  Exchange,
  Form,
  Format,
  Message,
  ParseOptions,
  ProjectFolders,
  ProviderFactory,
  Reader,
  Script,
  ScriptPart,
  TranslationSource,
  Unit,
  UnitTranslation,
} from "@lngkit/core";
export { extract, type ExtractOptions, type ExtractResult } from "./extract.ts";
