import path, { posix } from "node:path";
import { readJsonFile } from "nx/src/devkit-exports.js";
import { buildPackageJsonPatterns, buildPackageJsonWorkspacesMatcher } from "nx/src/plugins/package-json";

/** Tells, by Nx's own rules, whether a manifest makes its folder a project. A target on any other would add one. */
export function projectTest(workspaceRoot: string): (manifest: string) => boolean {
  const patterns = buildPackageJsonPatterns(workspaceRoot, (file) => readJsonFile(path.join(workspaceRoot, file)));
  const isInWorkspaces = buildPackageJsonWorkspacesMatcher(patterns);
  return (manifest) => posix.basename(manifest) === "project.json" || isInWorkspaces(manifest);
}
