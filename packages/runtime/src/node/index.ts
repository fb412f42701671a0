export { exportOnExit } from "./export-on-exit.ts";
export { fileProvider } from "./file-provider.ts";
export { languageMiddleware } from "./language-middleware.ts";
export type { LanguageMiddleware } from "./middleware-types.ts";
export { startFromConfig } from "./start-from-config.ts";
export { userStore } from "./user-store.ts";
export { withLanguage } from "./with-language.ts";
