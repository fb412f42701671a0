import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import { BUILD_ID } from "./build-id.ts";
import type { FileRecord } from "./file-record.ts";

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
} & {
  lengths: number[];
};

// The file is three parts: a line with a checksum, a line of JSON, and the summaries one after another.

/** Gives nothing for a file that is missing, damaged, from another build, or made for another `base`. */
export function readCacheFile(file: string, base = ""): (CacheContent & { checksum: string }) | undefined {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch {
    return undefined;
  }
  const headStart = bytes.indexOf("\n") + 1;
  const checksum = checksumOf(bytes.subarray(headStart));
  if (bytes.toString("utf8", 0, headStart) !== firstLine(checksum, base)) return undefined;
  let offset = bytes.indexOf("\n", headStart) + 1;
  const { lengths, records, probes, shared, ...epochs } = JSON.parse(bytes.toString("utf8", headStart, offset)) as Head;
  let index = 0;
  for (const [, { summaries }] of records) {
    for (const summary of summaries) {
      const length = lengths[index++] ?? 0;
      if (length > 0) summary.json = bytes.subarray(offset, (offset += length));
    }
  }
  return { ...epochs, checksum, records: new Map(records), probes: new Map(probes), shared: new Map(shared) };
}

/** Gives the checksum of the file. */
export function writeCacheFile(file: string, { records, probes, shared, ...epochs }: CacheContent, base = ""): string {
  const bodies: Uint8Array[] = [];
  const bare = [...records].map(([name, record]): [string, FileRecord] => {
    if (record.summaries.length === 0) return [name, record];
    const summaries = record.summaries.map(({ json = "", ...rest }) => {
      bodies.push(typeof json === "string" ? Buffer.from(json) : json);
      return rest;
    });
    return [name, { ...record, summaries }];
  });
  const head: Head = {
    ...epochs,
    records: bare,
    probes: [...probes],
    shared: [...shared],
    lengths: bodies.map(({ length }) => length),
  };
  const content = Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), ...bodies]);
  const checksum = checksumOf(content);
  const temporary = `${file}.${process.pid}`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  // A project that is not installed may not ignore node_modules yet.
  fs.writeFileSync(path.join(path.dirname(file), ".gitignore"), "*\n");
  try {
    fs.writeFileSync(temporary, firstLine(checksum, base));
    fs.appendFileSync(temporary, content);
    fs.renameSync(temporary, file);
    return checksum;
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function firstLine(checksum: string, base: string): string {
  return `lngkit ${BUILD_ID} ${checksum} ${base}\n`;
}

/** It guards against damage alone, and takes a fraction of a hash's time. */
function checksumOf(content: Uint8Array): string {
  return `${content.length}-${crc32(content)}`;
}
