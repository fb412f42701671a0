import fs from "node:fs";
import { invalidFile } from "@lngkit/core";

const MAX_MIB = 32;

/** Most sources fit, and so are read with no look at their size and no buffer of their own. */
const scratch = Buffer.allocUnsafeSlow(256 * 1024);

/** The bytes of a file. They are valid only until the next call. */
export function readSource(root: string, file: string): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(`${root}/${file}`, "r");
    let length = 0;
    for (let count = 1; count > 0 && length < scratch.length; length += count) {
      count = fs.readSync(descriptor, scratch, length, scratch.length - length, length);
    }
    if (length < scratch.length) return scratch.subarray(0, length);
    if (fs.fstatSync(descriptor).size <= MAX_MIB * 2 ** 20) return fs.readFileSync(descriptor);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw invalidFile(file, `The file cannot be read (${code}). Allow reading it, or add it to "exclude".`);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
  throw invalidFile(file, `The file is larger than the limit of ${MAX_MIB} MiB. Split it, or add it to "exclude".`);
}
