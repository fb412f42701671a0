export { catalog, Lng } from "./catalog.ts";
export type { Catalog, RichFunction, TextFunction } from "./catalog-types.ts";
export { manager } from "./manager.ts";
export type { LanguageStore, Manager, MissingTranslation, StartOptions } from "./manager-types.ts";
export { message, rich } from "./message.ts";
export type { DeclaredMessage, Descriptor } from "./message-types.ts";
export type { Backend, Provider, Resources } from "./provider.ts";
export { browserStore } from "./browser-store.ts";
export { httpProvider } from "./http-provider.ts";
