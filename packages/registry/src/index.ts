export { updateRegistry, type RegistryUpdate } from "./update-registry.ts";
