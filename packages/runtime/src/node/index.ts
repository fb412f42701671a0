export { exportOnExit } from "./export-on-exit.ts";
export { fileProvider, type FileProviderOptions } from "./file-provider.ts";
export { languageMiddleware } from "./language-middleware.ts";
export type { LanguageMiddleware, LanguageMiddlewareOptions } from "./middleware-types.ts";
export { startFromConfig, type StartFromConfigOptions } from "./start-from-config.ts";
export { userStore } from "./user-store.ts";
export { withLanguage } from "./with-language.ts";
