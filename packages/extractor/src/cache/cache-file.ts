import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import { BUILD_ID } from "./build-id.ts";
import type { FileRecord, Shelved } from "./file-record.ts";

export interface CacheContent {
  records: Map<string, FileRecord>;
  /** The hash of the config and of the list of files. */
  layout: string;
  /** What resolving imports saw on the disk. */
  probes: Map<string, string>;
  /** The files that linking or type-checking another file has read, with their hashes. */
  shared: Map<string, string>;
  /** Renewed when the layout or a probe changes, which voids every resolved import. */
  layoutEpoch: string;
  /** Renewed with that, and when a shared file changes, which voids every linked file. */
  linkEpoch: string;
}

type Maps = "records" | "probes" | "shared";
type Head = Omit<CacheContent, Maps> & {
  [Name in Maps]: CacheContent[Name] extends Map<string, infer Item> ? [string, Item][] : never;
};

// A cache file is a first line of fixed length, the summaries, and the head, which is all the rest as JSON.
const FIRST_LINE = 256;

/** Gives nothing for a file that is missing, damaged, from another build, or made for another `base`. */
export function readCacheFile(file: string, base = ""): (CacheContent & { checksum: string }) | undefined {
  const [line = "", place = ""] = readBytes(file, 0, FIRST_LINE)?.toString().trimEnd().split(" @ ") ?? [];
  const [start = 0, length = 0, checksum = 0] = place.split(" ").map(Number);
  const json = line === label(base) ? readShelved(file, [start, length, checksum]) : undefined;
  if (json === undefined) return undefined;
  const { records, probes, shared, ...epochs } = JSON.parse(json) as Head;
  return {
    ...epochs,
    checksum: place.replaceAll(" ", "-"),
    records: new Map(records),
    probes: new Map(probes),
    shared: new Map(shared),
  };
}

/** Gives nothing if those bytes are damaged, or another run has replaced the file. */
export function readShelved(file: string, [start, length, checksum]: Shelved): string | undefined {
  const bytes = readBytes(file, start, length);
  return bytes && crc32(bytes) === checksum ? bytes.toString() : undefined;
}

/** Gives the checksum of the file. A base file keeps its summaries out of the head, to be read only when needed. */
export function writeCacheFile(file: string, { records, probes, shared, ...epochs }: CacheContent, base = ""): string {
  const parts: Buffer[] = [];
  let end = FIRST_LINE;
  const shelve = (json: string): Shelved => {
    const bytes = Buffer.from(json);
    parts.push(bytes);
    return [(end += bytes.length) - bytes.length, bytes.length, crc32(bytes)];
  };
  for (const { summaries } of base === "" ? records.values() : []) {
    for (const summary of summaries) {
      const json = typeof summary.json === "object" ? readShelved(file, summary.json) : summary.json;
      if (json !== undefined) summary.json = shelve(json);
    }
  }
  const head: Head = { ...epochs, records: [...records], probes: [...probes], shared: [...shared] };
  const place = shelve(JSON.stringify(head));
  replaceFile(file, [Buffer.from(`${`${label(base)} @ ${place.join(" ")}`.padEnd(FIRST_LINE - 1)}\n`), ...parts]);
  return place.join("-");
}

function label(base: string): string {
  return `lngkit ${BUILD_ID} ${base}`;
}

function readBytes(file: string, start: number, length: number): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, "r");
    if (start + length > fs.fstatSync(descriptor).size) return undefined;
    const bytes = Buffer.allocUnsafe(length);
    return fs.readSync(descriptor, bytes, 0, length, start) === length ? bytes : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function replaceFile(file: string, parts: Buffer[]): void {
  const temporary = `${file}.${process.pid}`;
  if (fs.mkdirSync(path.dirname(file), { recursive: true })) {
    // A project that is not installed may not ignore node_modules yet.
    fs.writeFileSync(path.join(path.dirname(file), ".gitignore"), "*\n");
  }
  try {
    fs.writeFileSync(temporary, Buffer.concat(parts));
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
