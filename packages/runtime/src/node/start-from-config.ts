import type { StartOptions } from "../manager-types.ts";
import { manager } from "../manager.ts";
import { absolutePath } from "./file-provider.ts";

export interface StartFromConfigOptions extends Partial<StartOptions> {
  /** The folder of `lngkit.config.json`. By default, the working directory. */
  cwd?: string | URL;
}

/**
 * Starts the manager with the languages and the provider of `lngkit.config.json`, or of `locales/` where there is no
 * config. The options of `manager.start` override them.
 *
 * @example
 * await startFromConfig({ cwd: new URL("..", import.meta.url), store: userStore("my-shop") });
 */
export async function startFromConfig({ cwd = ".", ...overrides }: StartFromConfigOptions = {}): Promise<void> {
  const root = absolutePath(cwd);
  // Reading a config takes more code than the rest of this entry, so only the apps that do it load that.
  const { configuredOptions } = await import("./configured-options.ts");
  await manager.start(await configuredOptions(root, overrides).catch(rethrowPlainly));
}

/** The fault is in the project's files, which the message names. Left uncaught, it should not be buried in a stack. */
function rethrowPlainly(fault: Error): never {
  const error = new Error(fault.message);
  error.stack = `Error: ${fault.message}`;
  throw error;
}
