// The public entry `lngkit/nx`.
import type { CreateNodes } from "nx/src/devkit-exports.js";
import { buildHash } from "./build-hash.ts";
import { assignFolders, REGISTRY_ROOT } from "./owners.ts";
import { EXTRACT_TARGET, extractTarget, SCAN_TARGET, scanTarget } from "./targets.ts";
import { projectTest } from "./workspace-projects.ts";

export const name = "lngkit/nx";

/** Gives each project a cached `lng-scan`, and adds the project `lng-registry`, whose `lng-extract` merges them. */
export const createNodes: CreateNodes = [
  "**/{package,project}.json",
  (manifests, _, { workspaceRoot }) => {
    const owners = assignFolders(manifests, projectTest(workspaceRoot));
    const build = buildHash();
    return owners.map((owner) => {
      const targets = owner.folders.length > 0 ? { [SCAN_TARGET]: scanTarget(owner, build) } : undefined;
      const project =
        owner.root === REGISTRY_ROOT
          ? { name: "lng-registry", targets: { ...targets, [EXTRACT_TARGET]: extractTarget() } }
          : { targets };
      return [owner.definedBy, { projects: { [owner.root]: project } }];
    });
  },
];
