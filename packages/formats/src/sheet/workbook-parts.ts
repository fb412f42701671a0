import { Readable } from "node:stream";
import { decodeTextLoosely } from "@lngkit/core";
import JSZip from "jszip";
import { SaxesParser } from "saxes";
import { FormatError } from "../format-error.ts";
import { enforce, meter } from "./limits.ts";
import { isCompoundFile, isZip } from "./signature.ts";

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefixes. `parent` is the name of the enclosing element. */
export interface Visitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  close?(name: string, text: string, parent: string | undefined): void;
}

/** Unpacks one XML part of the workbook, and walks through it. */
export type ReadPart = (path: string, visitor: Visitor) => Promise<void>;

export async function openWorkbook(bytes: Uint8Array): Promise<ReadPart> {
  enforce("file", bytes.length);
  if (isCompoundFile(bytes)) {
    throw new FormatError("The workbook has a password, or is in the old .xls format. Save it as a plain .xlsx.");
  }
  if (!isZip(bytes)) throw new FormatError("The file is not an .xlsx workbook. If it holds text, name it .csv.");
  countParts(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const zip = await JSZip.loadAsync(bytes).catch(() => Promise.reject(damaged("it cannot be unpacked")));
  if (zip.file("content.xml")) throw new FormatError("The file is an OpenDocument file. Save it as .xlsx.");
  const entries = new Map(Object.values(zip.files).map((entry) => [entry.name.toLowerCase(), entry]));
  const count = meter("unpacked");
  return async (path, visitor) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) throw damaged(`${path} is missing`);
    walk(decodeTextLoosely(await unpack(entry, count)), path, visitor);
  };
}

export function damaged(cause: string): FormatError {
  return new FormatError(`The workbook is damaged or cut off: ${cause}. Save it again as .xlsx.`);
}

/** By the marks of the directory's entries, since the count that an archive states may be false. */
function countParts(bytes: Buffer): void {
  const count = meter("parts");
  const mark = Buffer.from([0x50, 0x4b, 1, 2]);
  for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) count(1);
}

/** Counts the bytes as they come, for the same reason. */
async function unpack(entry: JSZip.JSZipObject, count: (bytes: number) => void): Promise<Buffer> {
  const chunks: Buffer[] = [];
  const stream = entry.nodeStream();
  try {
    for await (const chunk of new Readable().wrap(stream) as AsyncIterable<Buffer>) {
      count(chunk.length);
      chunks.push(chunk);
    }
  } catch (error) {
    stream.pause();
    throw error instanceof FormatError ? error : damaged(`${entry.name} cannot be unpacked`);
  }
  return Buffer.concat(chunks);
}

function walk(xml: string, path: string, visitor: Visitor): void {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const names: string[] = [];
  let content = "";
  parser.on("doctype", () => {
    throw new FormatError(`The workbook's ${path} has a DOCTYPE, which is never read. Save it again as .xlsx.`);
  });
  parser.on("error", () => {
    throw damaged(`${path} is not well-formed XML`);
  });
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    visitor.open?.(name, tag.attributes, names.at(-1));
    enforce("depth", names.push(name));
    content = "";
  });
  parser.on("text", (text) => (content += text));
  parser.on("cdata", (text) => (content += text));
  parser.on("closetag", () => {
    const name = names.pop() ?? "";
    visitor.close?.(name, content, names.at(-1));
  });
  parser.write(xml).close();
}
