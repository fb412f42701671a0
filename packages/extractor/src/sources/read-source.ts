import fs from "node:fs";
import path from "node:path";
import { invalidFile } from "@lngkit/core";

const MAX_MIB = 32;

export function readSource(root: string, file: string): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(path.join(root, file), "r");
    if (fs.fstatSync(descriptor).size <= MAX_MIB * 2 ** 20) return fs.readFileSync(descriptor);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw invalidFile(file, `The file cannot be read (${code}). Allow reading it, or add it to "exclude".`);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
  throw invalidFile(file, `The file is larger than the limit of ${MAX_MIB} MiB. Split it, or add it to "exclude".`);
}
