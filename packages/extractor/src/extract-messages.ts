import { posix } from "node:path";
import { compareDiagnostics, type Diagnostic, type KeyedMessage } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import type { ExtractionCache } from "./cache/extraction-cache.ts";
import { validate, voidLinks } from "./cache/validate.ts";
import { frozenProblems } from "./link/frozen.ts";
import { merge } from "./link/merge.ts";
import { Reach } from "./link/reach.ts";
import { unreadFiles } from "./link/unread-files.ts";
import { unusedMembers } from "./link/unused.ts";
import { Locator } from "./locator.ts";
import { Disk } from "./resolve/disk.ts";
import { Resolver } from "./resolve/resolver.ts";
import { cacheOfScans, outdatedScans, type Scan } from "./scan.ts";
import { extensionsOf, type LoadedReader } from "./sources/code.ts";
import { listFiles, type Listing } from "./sources/list-files.ts";
import { Sources } from "./sources/sources.ts";
import { linkWithTypes } from "./types/link-with-types.ts";
import type { Progress, Workspace } from "./workspace.ts";

export interface Extraction {
  /** Sorted by namespace and key. */
  messages: KeyedMessage[];
  diagnostics: Diagnostic[];
  /** How many source files the project has. */
  fileCount: number;
  /** The folders whose entries bear on the result, relative to the root. */
  folders: string[];
}

export interface ExtractionOptions {
  cache?: ExtractionCache;
  /** Summaries that were made elsewhere. They take the place of the cache. */
  scans?: Scan[];
  readers?: readonly LoadedReader[];
  /** Also warn of catalog members that no code reads. */
  findUnused?: boolean;
  onProgress?: Progress;
}

/** Reads a project's messages from its sources, without running them. It writes nothing. */
export async function extractMessages(config: Config, options: ExtractionOptions = {}): Promise<Extraction> {
  const { scans, cache = scans && cacheOfScans(scans), readers = [], onProgress = () => {} } = options;
  const listing = listFiles(config, { extensions: extensionsOf(readers) });
  const sources = new Sources(config.root, cache, readers);
  const outdated = scans ? outdatedScans(scans, listing, sources) : [];
  if (outdated.length > 0)
    return { messages: [], diagnostics: outdated, fileCount: listing.sources.length, folders: [] };

  const disk = new Disk(config.root, cache?.content.probes ?? new Map<string, string>());
  if (cache) validate(cache, config, listing, disk, sources);
  const { layoutEpoch = "", linkEpoch = "" } = cache?.content ?? {};
  const workspace = { sources, disk, resolver: new Resolver(disk, listing), layoutEpoch, linkEpoch, onProgress };
  const extraction = await extractFrom(workspace, listing, !!options.findUnused);
  if (cache) {
    cache.content.records = sources.records;
    // A remembered answer would not ask for the broken file again, and its diagnostic would be lost.
    if ([...sources.failures.keys()].some((file) => cache.content.shared.has(file))) voidLinks(cache);
  }
  return extraction;
}

async function extractFrom(workspace: Workspace, listing: Listing, findUnused: boolean): Promise<Extraction> {
  const { sources } = workspace;
  const reach = new Reach(workspace, listing);
  const findings = await linkWithTypes(reach);

  const locator = new Locator(sources);
  const messages = merge(findings, (place) => locator.describe(place));
  const problems = [
    ...findings.problems,
    ...frozenProblems(findings, messages),
    ...unreadFiles(workspace, reach),
    ...(findUnused ? unusedMembers(findings) : []),
  ];
  const diagnostics = [...locator.diagnosticsOf(problems), ...[...sources.failures.values()].flat()].sort(
    compareDiagnostics,
  );
  return { messages, diagnostics, fileCount: reach.collected.size, folders: foldersOf(workspace, listing) };
}

function foldersOf({ sources, disk }: Workspace, { folders, present }: Listing): string[] {
  const unlisted = [...sources.records.keys(), ...disk.read].filter(
    (file) => !present.has(file) && !file.includes("node_modules/"),
  );
  return [...new Set([...folders, ...unlisted.map((file) => posix.dirname(file))])];
}
