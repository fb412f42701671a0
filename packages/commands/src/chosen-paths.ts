import fs from "node:fs";
import path from "node:path";
import { projectPath } from "@lngkit/project";

/** Tells whether a file is at or below one of the paths that the user named. With none, every file is. */
export function pathTest(root: string, paths: string[]): (file: string) => boolean {
  const chosen = paths.map((given) => {
    const absolute = path.resolve(root, given);
    if (!fs.existsSync(absolute)) throw new Error(`${given} does not exist. Name a file or a folder of the project.`);
    const relative = projectPath(root, absolute);
    if (/^\.\.(\/|$)/.test(relative)) throw new Error(`${given} is outside the project. Choose another with --cwd.`);
    return relative === "" || relative === "." ? "" : `${relative}/`;
  });
  return (file) => chosen.length === 0 || chosen.some((prefix) => `${file}/`.startsWith(prefix));
}
