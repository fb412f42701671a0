export { lngkit } from "./plugin.ts";
