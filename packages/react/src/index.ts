"use client";

export { LanguageProvider } from "./language-provider.ts";
export type { ReactCatalog } from "./react-catalog-types.ts";
export { useLanguage, type LanguageState } from "./use-language.ts";
export { useLng } from "./use-lng.ts";
