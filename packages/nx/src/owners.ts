import { posix } from "node:path";

/**
 * Where the project that merges the scans is rooted. The folder need not exist. At the workspace's root, the project
 * would take over every loose file, and make a real root project affected by each edit.
 */
export const REGISTRY_ROOT = ".lng-registry";

/** An Nx project, and what it scans. Paths are relative to the workspace. */
export interface Owner {
  root: string;
  definedBy: string;
  /** Its own folder, and those below it whose `package.json` is no project to Nx: each needs a scan of its own. */
  folders: string[];
  /** The projects below those folders, which scan themselves. */
  nested: string[];
}

/** Gives each folder with a manifest to the nearest project, or else to the registry. The root needs no scan. */
export function assignFolders(manifests: readonly string[], isProject: (manifest: string) => boolean): Owner[] {
  const below = manifests.filter((manifest) => manifest.includes("/")).sort();
  const projects = new Map<string, Owner>();
  for (const manifest of below.filter(isProject)) {
    const root = posix.dirname(manifest);
    projects.set(root, { root, definedBy: manifest, folders: [], nested: [] });
  }
  const registry: Owner = { root: REGISTRY_ROOT, definedBy: "nx.json", folders: [], nested: [] };
  const ownerOf = (folder: string): Owner =>
    folder === "." ? registry : (projects.get(folder) ?? ownerOf(posix.dirname(folder)));

  const folders = new Set(below.map((manifest) => posix.dirname(manifest)));
  for (const folder of folders) ownerOf(folder).folders.push(folder);
  for (const root of projects.keys()) {
    const outer = foldersAbove(root).find((folder) => folders.has(folder));
    if (outer) ownerOf(outer).nested.push(root);
  }
  return [...projects.values(), registry];
}

/** The nearest first, and the root last. */
export function foldersAbove(folder: string): string[] {
  const parent = posix.dirname(folder);
  return folder === "." ? [] : [parent, ...foldersAbove(parent)];
}
