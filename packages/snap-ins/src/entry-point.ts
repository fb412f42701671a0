import { createRequire } from "node:module";
import path from "node:path";

/** The file that importing a package would run. Node 20 cannot resolve an import on behalf of another folder. */
export function entryPoint(folder: string, manifest: { exports?: unknown; main?: unknown }): string {
  const target = targetOf(manifest.exports, "import") ?? targetOf(manifest.exports, "require");
  const file = path.join(folder, target ?? "/");
  try {
    return createRequire(path.join(folder, "package.json")).resolve(file);
  } catch {
    const name = target ?? (typeof manifest.main === "string" ? manifest.main : "index.js");
    throw new Error(`Its module ${name} does not exist. Build it, or mend "exports" or "main" in its package.json.`);
  }
}

function targetOf(exports: unknown, style: "import" | "require"): string | undefined {
  if (typeof exports === "string") return exports;
  return Object.entries(exports ?? {})
    .filter(([key]) => Array.isArray(exports) || [".", "node", style, "default"].includes(key))
    .map(([, branch]) => targetOf(branch, style))
    .find(Boolean);
}
