export { updateRegistry, type RegistryUpdate } from "./update-registry.ts";
export type { Accepted, Selection } from "./accept.ts";
export { acceptTranslations, type AcceptedTranslations } from "./accept-translations.ts";
export type { Pairing } from "./suggestions.ts";
export type { FileChange } from "./registry.ts";
export { registryFolders, registryStamp } from "./whereabouts.ts";
export { localesFolders, normalFolder, readFolder } from "./layout.ts";
