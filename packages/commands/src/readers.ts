import type { LoadedReader } from "@lngkit/extractor";
import type { Config } from "@lngkit/project";

/** The project's reader snap-ins. One without plugins does not even load the loader. */
export async function readersOf(config: Config): Promise<LoadedReader[]> {
  return config.plugins.length > 0 ? (await import("./snap-ins.ts")).loadReaders(config) : [];
}
