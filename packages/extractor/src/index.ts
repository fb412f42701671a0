export { ExtractionCache } from "./cache/extraction-cache.ts";
export { extractMessages, type Extraction, type ExtractionOptions } from "./extract-messages.ts";
export { readScan, scanSources, type Scan } from "./scan.ts";
export { listFiles } from "./sources/list-files.ts";
export { isScript, isSource } from "./sources/file-types.ts";
export { extensionsOf, type LoadedReader } from "./sources/code.ts";
