import fs from "node:fs";
import path from "node:path";
import { compareText, type Diagnostic } from "@lngkit/core";
import { projectPath, type Config } from "@lngkit/project";
import { readPackage } from "./read-package.ts";
import { causeOf, snapInFault, type ListedSnapIn, type SnapIn } from "./snap-in.ts";

export interface Found {
  snapIns: ListedSnapIn[];
  diagnostics: Diagnostic[];
}

/** Finds what the config's `plugins` names, and runs none of it. One that is unusable does not hide the others. */
export function findSnapIns(config: Config, builtIn: readonly SnapIn[]): Found {
  const found: Found = { snapIns: [], diagnostics: [] };
  const seen = new Set<string>();

  function attempt(index: number, name: string, step: () => void): void {
    try {
      step();
    } catch (error) {
      const message = `The snap-in "${name}" cannot be used. ${causeOf(error)}`;
      found.diagnostics.push(snapInFault(config, ["plugins", index], message));
    }
  }
  function add(index: number, place: string, read: () => SnapIn): void {
    if (seen.has(place)) return;
    seen.add(place);
    const snapIn = read();
    if (found.snapIns.some(({ info }) => info.name === snapIn.info.name)) {
      throw new Error(`Another one is named "${snapIn.info.name}" too. Rename or remove one.`);
    }
    found.snapIns.push({ ...snapIn, index });
  }
  function addNamed(index: number, name: string): void {
    if (name.startsWith("lngkit/")) return add(index, name, () => builtInNamed(name, builtIn));
    const folder = name.startsWith(".") ? localFolder(config.root, name) : installedFolder(config.root, name);
    add(index, fs.realpathSync(folder), () => readPackage(config.root, folder));
  }

  config.plugins.forEach((entry, index) => {
    attempt(index, entry, () => {
      const names = entry.endsWith("/*") ? droppedIn(config.root, entry.slice(0, -2)) : [entry];
      for (const name of names) attempt(index, name, () => addNamed(index, name));
    });
  });
  return found;
}

function builtInNamed(name: string, builtIn: readonly SnapIn[]): SnapIn {
  const snapIn = builtIn.find(({ info }) => info.name === name);
  if (snapIn) return snapIn;
  const names = builtIn.map(({ info }) => info.name).join(", ");
  throw new Error(`lngkit has none of that name.${names && ` It has ${names}.`}`);
}

function droppedIn(root: string, dropIn: string): string[] {
  const folder = localFolder(root, dropIn);
  return fs
    .readdirSync(folder)
    .filter((name) => !name.startsWith(".") && name !== "node_modules" && isFolder(path.join(folder, name)))
    .sort(compareText)
    .map((name) => `${dropIn}/${name}`);
}

function localFolder(root: string, written: string): string {
  const folder = path.resolve(root, written);
  if (!isFolder(folder))
    throw new Error(`There is no folder ${projectPath(root, folder)}. Create it, or mend the path.`);
  return folder;
}

/** Node's own lookup is no help: a package's `exports` may hide its package.json. */
function installedFolder(root: string, name: string): string {
  for (let folder = root; ; folder = path.dirname(folder)) {
    const candidate = path.join(folder, "node_modules", name);
    if (isFolder(candidate)) return candidate;
    if (folder === path.dirname(folder)) break;
  }
  const fix = isFolder(path.join(root, name)) ? `For the folder, write "./${name}".` : "Install it, or mend its name.";
  throw new Error(`No such package is installed. ${fix}`);
}

function isFolder(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}
