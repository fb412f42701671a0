export { exportOnExit } from "./export-on-exit.ts";
export { fileProvider } from "./file-provider.ts";
