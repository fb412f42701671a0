export { lngkit, type PluginOptions } from "./plugin.ts";
