// The public entry `lngkit/tools`. The CLI imports each command by its own path, so that it loads only one.
export type { Diagnostic } from "@lngkit/core";
export { extract, type ExtractOptions, type ExtractResult } from "./extract.ts";
