import fs from "node:fs";
import path from "node:path";

export function readBytes(file: string): Buffer | undefined {
  return fs.existsSync(file) ? fs.readFileSync(file) : undefined;
}

/** Returns once the content is on the disk. */
function writeDurably(file: string, content: string | Buffer): void {
  const descriptor = fs.openSync(file, "w");
  try {
    fs.writeFileSync(descriptor, content);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Gives a file new content, or none, in one step. A link is written through, and permissions stay. */
export function replaceFile(file: string, content: string | Buffer | undefined, scratch: string): void {
  if (content === undefined) {
    fs.rmSync(file, { force: true });
    return;
  }
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  const target = existing ? fs.realpathSync(file) : file;
  const folder = path.dirname(target);
  fs.mkdirSync(folder, { recursive: true });
  const isSameDevice = fs.statSync(folder).dev === fs.statSync(path.dirname(scratch)).dev;
  const temporary = isSameDevice ? scratch : path.join(folder, ".lngkit-next");
  fs.rmSync(temporary, { force: true });
  writeDurably(temporary, content);
  if (existing) fs.chmodSync(temporary, existing.mode);
  fs.renameSync(temporary, target);
}
