import fs from "node:fs";
import path from "node:path";

/** tsdown's options for the runtime. Its only dependency is i18next, so what else it uses is bundled, with its licence. */
export const runtimeBuild = {
  platform: "neutral",
  deps: {
    onlyBundle: ["negotiator", "content-type", "env-paths", "is-safe-filename", "jsonc-parser"],
    // It is a dependency of the tools, which would leave it outside.
    alwaysBundle: ["jsonc-parser"],
    neverBundle: [/^node:/],
  },
  inputOptions: {
    resolve: { mainFields: ["module", "main"], conditionNames: ["lngkit-runtime", "import", "default"] },
  },
  plugins: [{ name: "licences", generateBundle: emitLicences }],
};

function emitLicences(_, bundle) {
  const modules = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
  const folders = new Set(modules.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []));
  const source = [...folders].map(noticeOf).sort().join("\n\n");
  this.emitFile({ type: "asset", fileName: "THIRD-PARTY-NOTICES.txt", source: `${source}\n` });
}

function noticeOf(folder) {
  const read = (file) => fs.readFileSync(path.join(folder, file), "utf8");
  const { name, version } = JSON.parse(read("package.json"));
  const licence = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file to ship.`);
  return `== ${name} ${version} ==\n\n${read(licence).trim()}`;
}
