import { createHash, type Hash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { compareText } from "@lngkit/core";

const CODE = /\.([cm]?[jt]s|json|wasm)$/;

/** Node runs a module once in a process. An edit after that must not pass the old code's results off as the new one's. */
const taken = new Map<string, string>();

/** A hash of a package's own code and its package.json. */
export function fingerprintOf(folder: string): string {
  const fingerprint = taken.get(folder) ?? addFolder(createHash("sha256"), folder).digest("hex").slice(0, 16);
  taken.set(folder, fingerprint);
  return fingerprint;
}

function addFolder(hash: Hash, folder: string): Hash {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name))) {
    const file = path.join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    if (entry.isDirectory()) addFolder(hash.update(`${entry.name}/`), file);
    else if (CODE.test(entry.name) && fs.statSync(file, { throwIfNoEntry: false })?.isFile()) {
      hash.update(`${entry.name}\0`).update(fs.readFileSync(file));
    }
  }
  return hash;
}
