import path, { posix } from "node:path";
import { FILE_START, invalidFile, type Diagnostic } from "@lngkit/core";
import { projectPath, readJsonFile, type Config } from "@lngkit/project";
import { BUILD_ID } from "./cache/build-id.ts";
import { ExtractionCache } from "./cache/extraction-cache.ts";
import type { FileRecord } from "./cache/file-record.ts";
import { hashOf } from "./cache/hash.ts";
import { UNSETTLED } from "./cache/stamp.ts";
import { extensionsOf, type LoadedReader } from "./sources/code.ts";
import { listFiles, type Listing } from "./sources/list-files.ts";
import { Sources } from "./sources/sources.ts";

/** The summaries of one project's sources. It is read only by the build of lngkit that wrote it. */
export interface Scan {
  lngkit: string;
  folder: string;
  checksum: string;
  files: [file: string, record: FileRecord][];
}

/** Summarises the sources below a folder, save those of nested projects. It reads no file of any other project. */
export function scanSources(config: Config, folder: string, readers: readonly LoadedReader[] = []): Scan {
  const listing = listFiles(config, { within: folder, extensions: extensionsOf(readers) });
  const sources = new Sources(config.root, ExtractionCache.empty(), readers);
  const prefix = folder === "." ? "" : `${folder}/`;
  const own = listing.sources.filter(
    (file) => file.startsWith(prefix) && projectOf(listing, file).length <= prefix.length,
  );
  for (const file of own) sources.prepare(file, { follow: sources.outline(file).specifiers });
  const files = [...sources.records].map(([file, record]): [string, FileRecord] => [
    file,
    { ...record, stamp: UNSETTLED },
  ]);
  return { lngkit: BUILD_ID, folder, checksum: hashOf(JSON.stringify(files)), files };
}

export function readScan({ root }: Config, written: string): Scan {
  const file = projectPath(root, path.resolve(root, written));
  const json = readJsonFile(root, file);
  if (!json) throw invalidFile(file, "This scan is missing. Run lng scan for its project.");
  const scan = json.value as Partial<Scan> | null;
  if (!scan?.files || scan.checksum !== hashOf(JSON.stringify(scan.files))) {
    throw invalidFile(file, "This is not a scan, or it is damaged. Run lng scan for its project again.");
  }
  if (scan.lngkit !== BUILD_ID)
    throw invalidFile(file, "Another version of lngkit made this scan. Run lng scan for its project again.");
  return scan as Scan;
}

export function cacheOfScans(scans: Scan[]): ExtractionCache {
  const cache = ExtractionCache.empty();
  for (const { files } of scans)
    for (const [file, record] of files) cache.content.records.set(file, structuredClone(record));
  return cache;
}

/** One error for each project whose scan is missing or does not match its files. The root project needs no scan. */
export function outdatedScans(scans: Scan[], listing: Listing, sources: Sources): Diagnostic[] {
  const scanned = new Map(
    scans.flatMap(({ folder, files }) => files.map(([file, { hash }]) => [file, { hash, folder }])),
  );
  const errors = new Map<string, Diagnostic>();
  for (const file of listing.sources) {
    const scan = scanned.get(file);
    const folder = scan?.folder ?? (projectOf(listing, file).slice(0, -1) || undefined);
    if (folder === undefined || errors.has(folder) || (scan && sameBytes(scan.hash, sources.hashOf(file) ?? "")))
      continue;
    const message = `${scan ? "This file has changed since its scan" : "No scan holds this file"}. Run lng scan for ${folder}, and pass the result to --from.`;
    errors.set(folder, { level: "error", code: "outdated-scan", file, ...FILE_START, message });
  }
  return [...errors.values()];
}

/** A scan by an earlier reader is not outdated: no task runner can see that change, so the file is just read again. */
function sameBytes(hash: string, other: string): boolean {
  return hash.split(" ")[0] === other.split(" ")[0];
}

/** The nearest folder with a manifest, ending with a slash; empty for the root. */
function projectOf({ projects }: Listing, file: string): string {
  let folder = posix.dirname(file);
  while (folder !== "." && !projects.has(`${folder}/`)) folder = posix.dirname(folder);
  return folder === "." ? "" : `${folder}/`;
}
