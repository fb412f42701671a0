import { DiagnosticError, type Diagnostic, type Reader } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import { builtIn } from "./built-in.ts";
import type { Contracts, Kind } from "./contracts.ts";
import { findSnapIns } from "./find-snap-ins.ts";
import { loadExport } from "./load-export.ts";
import type { ListedSnapIn, SnapInInfo } from "./snap-in.ts";

export interface LoadedReader {
  /** It changes with the snap-in's version or code, so it can key a cache. */
  id: string;
  /** The rest of the id, where that differs by file: the version of a package's own compiler. */
  idFor?: (file: string) => string;
  reader: Reader;
}

/** Describes the config's snap-ins, and runs none. */
export function listSnapIns(config: Config): { snapIns: SnapInInfo[]; diagnostics: Diagnostic[] } {
  const { snapIns, diagnostics } = findSnapIns(config, builtIn(config.root));
  return { snapIns: snapIns.map(({ info }) => info), diagnostics };
}

/** Runs the snap-ins that provide one kind, in the config's order. A fault is thrown as a `DiagnosticError`. */
export async function loadSnapIns<K extends Kind>(
  config: Config,
  kind: K,
): Promise<{ name: string; value: Contracts[K] }[]> {
  const loaded = [];
  for (const snapIn of snapInsOf(config, kind)) {
    loaded.push({ name: snapIn.info.name, value: await loadExport(config, snapIn, kind) });
  }
  return loaded;
}

/** Loads the readers as the extractor takes them. */
export async function loadReaders(config: Config): Promise<LoadedReader[]> {
  const readers = [];
  for (const snapIn of snapInsOf(config, "reader")) {
    const id = `${snapIn.info.name}@${snapIn.fingerprint()}`;
    readers.push({ id, idFor: snapIn.fingerprintFor, reader: await loadExport(config, snapIn, "reader") });
  }
  return readers;
}

/** One that cannot be found might have been of this kind, so the command cannot go on without it. */
function snapInsOf(config: Config, kind: Kind): ListedSnapIn[] {
  const { snapIns, diagnostics } = findSnapIns(config, builtIn(config.root));
  if (diagnostics.length > 0) throw new DiagnosticError(...diagnostics);
  return snapIns.filter(({ info }) => info.provides.includes(kind));
}
