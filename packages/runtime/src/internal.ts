// What the framework bindings build on. It is no public entry.
export type { Viewable } from "./catalog.ts";
export type { CatalogRoot, Member, MemberName } from "./catalog-types.ts";
export { fallbackChain, offeredLanguage } from "./languages.ts";
export { loadLanguage } from "./loading.ts";
export type { RichArguments, RichValues, Source } from "./message-types.ts";
export { i18next, state } from "./state.ts";
