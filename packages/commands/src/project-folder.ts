import fs from "node:fs";
import path, { posix } from "node:path";
import { DiagnosticError, FILE_START } from "@lngkit/core";
import { listFiles } from "@lngkit/extractor";
import { closestName, projectPath, readJsonFile, type Config } from "@lngkit/project";

/** Finds a project by its folder or, where there is no such folder, by its package's name. */
export function projectFolder(config: Config, project: string): string {
  const absolute = path.resolve(config.root, project);
  if (project !== "" && fs.existsSync(absolute) && fs.statSync(absolute).isDirectory()) {
    const folder = projectPath(config.root, absolute) || ".";
    if (folder.split("/")[0] !== ".." && !path.isAbsolute(folder)) return folder;
    throw refusal(`"${project}" is outside the workspace. Name a folder below --cwd.`);
  }
  const packages = packagesOf(config);
  const folders = packages.filter(({ name }) => name === project).map(({ folder }) => folder);
  if (folders.length > 1) throw refusal(`Several packages are named "${project}". Name one of ${folders.join(", ")}.`);
  if (folders[0]) return folders[0];
  const closest = closestName(
    project,
    packages.map(({ name }) => name),
  );
  throw refusal(`"${project}" is neither a folder nor a package.${closest ? ` Did you mean "${closest}"?` : ""}`);
}

function packagesOf(config: Config): { name: string; folder: string }[] {
  return listFiles(config, { within: "." }).manifests.flatMap((manifest) => {
    const name = nameIn(config.root, manifest);
    return typeof name === "string" ? { name, folder: posix.dirname(manifest) } : [];
  });
}

/** A damaged manifest, such as a template's, must not keep the others from being found. */
function nameIn(root: string, manifest: string): unknown {
  try {
    return (readJsonFile(root, manifest)?.value as { name?: unknown } | null | undefined)?.name;
  } catch (error) {
    if (error instanceof DiagnosticError) return undefined;
    throw error;
  }
}

function refusal(message: string): DiagnosticError {
  return new DiagnosticError({ level: "error", code: "invalid-arguments", file: ".", ...FILE_START, message });
}
