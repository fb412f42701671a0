import path from "node:path";
import { ProjectFiles } from "./project-files.ts";

export type PackageManager = "npm" | "pnpm" | "yarn";

const MARKS: [file: string, PackageManager][] = [
  ["pnpm-lock.yaml", "pnpm"],
  ["pnpm-workspace.yaml", "pnpm"],
  ["yarn.lock", "yarn"],
  [".yarnrc.yml", "yarn"],
  ["package-lock.json", "npm"],
];

export const LNG_COMMAND: Record<PackageManager, string> = { npm: "npx lng", pnpm: "pnpm lng", yarn: "yarn lng" };

/** Looks upwards, since a package of a workspace has no lockfile of its own. */
export function packageManagerOf(files: ProjectFiles): PackageManager {
  const declared = /^(npm|pnpm|yarn)@/.exec(String(files.manifest("package.json").packageManager))?.[1];
  const found = (declared as PackageManager | undefined) ?? MARKS.find(([file]) => files.has(file))?.[1];
  const parent = path.dirname(files.root);
  return found ?? (parent === files.root || files.has(".git") ? "npm" : packageManagerOf(new ProjectFiles(parent)));
}

export function installCommand(
  manager: PackageManager,
  specifier: string,
  folder: string,
  isWorkspace: boolean,
): string {
  const [what, where] = [quoted(specifier), quoted(folder)];
  const forRoot = manager === "pnpm" && isWorkspace ? " --workspace-root" : "";
  if (folder === ".") return manager === "npm" ? `npm install ${what}` : `${manager} add ${what}${forRoot}`;
  return {
    npm: `npm install ${what} --workspace ${where}`,
    pnpm: `pnpm --dir ${where} add ${what}`,
    yarn: `yarn --cwd ${where} add ${what}`,
  }[manager];
}

/** The command is meant to be pasted into a shell. */
function quoted(word: string): string {
  return /^[\w@./:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
