export { closestName } from "./closest-name.ts";
export { CONFIG_FILE, loadConfig, localesFolderOf, projectRoot, type Config } from "./config.ts";
export { readJsonFile, type JsonFile, type JsonMemory } from "./json-file.ts";
export { projectPath } from "./project-path.ts";
export type { ProviderChoice } from "./snap-in-fields.ts";
