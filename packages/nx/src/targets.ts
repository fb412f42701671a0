import { posix } from "node:path";
import { CONFIG_FILE } from "@lngkit/project";
import type { TargetConfiguration } from "nx/src/devkit-exports.js";
import { foldersAbove, type Owner } from "./owners.ts";
import { scanFileOf } from "./scan-file.ts";

export const SCAN_TARGET = "lng-scan";
export const EXTRACT_TARGET = "lng-extract";

/** These never hold code. JSON is among them so that a locales folder inside a project does not undo its scan. */
const NO_SOURCES = "{json,md,css,scss,svg,png,jpg}";

export function scanTarget({ folders, nested }: Owner, build: string): TargetConfiguration {
  const gitignores = new Set(folders.flatMap(foldersAbove).map((folder) => posix.join(globOf(folder), ".gitignore")));
  return {
    executor: "lngkit:scan",
    // Nx hashes the options. Naming lngkit as an external dependency would fail wherever it is linked.
    options: { folders, build },
    cache: true,
    inputs: [
      // Not {projectRoot}: it leaves out nested projects with no manifest, whose sources belong to this scan.
      ...folders.map((folder) => `{workspaceRoot}/${globOf(folder)}/**/*`),
      ...nested.filter((folder) => globOf(folder) === folder).map((folder) => `!{workspaceRoot}/${folder}/**/*`),
      ...folders.map((folder) => `!{workspaceRoot}/${globOf(folder)}/**/*.${NO_SOURCES}`),
      ...[CONFIG_FILE, ...gitignores].map((file) => `{workspaceRoot}/${file}`),
      // Without this, any change to the lockfile would undo every scan.
      { externalDependencies: [] },
    ],
    outputs: folders.map((folder) => `{workspaceRoot}/${scanFileOf(folder)}`),
    metadata: { description: "Summarises the project's sources for lng-extract." },
  };
}

export function extractTarget(): TargetConfiguration {
  return {
    executor: "lngkit:extract",
    // It reads translations and writes them, so a replay could undo a translator's work.
    cache: false,
    dependsOn: [{ target: SCAN_TARGET, projects: "*" }],
    // This makes the registry affected by any change.
    inputs: ["{workspaceRoot}/**/*"],
    metadata: { description: "Updates the locales folder from the scans of all projects." },
  };
}

/** A wildcard stands in for whatever a glob could misread. An input that matches too much only costs a scan. */
function globOf(folder: string): string {
  return folder.replace(/[^\p{L}\p{N}_./ -]+/gu, "*");
}
