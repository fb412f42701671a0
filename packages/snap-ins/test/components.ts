import fs from "node:fs";
import path from "node:path";
import { extractMessages } from "@lngkit/extractor";
import { loadConfig } from "@lngkit/project";
import { CHECKOUT, createProject } from "@lngkit/test-kit";
import { loadReaders } from "../src/index.ts";

export const IMPORT = 'import { Lng } from "./lng";';

/** A project with both readers. The frameworks are installed in the folder `installedIn` alone. */
export async function componentProject(files, installedIn = "src") {
  const project = await createProject({
    "lngkit.config.json": { plugins: ["lngkit/vue", "lngkit/svelte"] },
    "src/lng.ts": 'import { catalog } from "lngkit";\nexport const Lng = catalog("shop");\n',
    ...files,
  });
  fs.mkdirSync(project.path(`${installedIn}/node_modules`), { recursive: true });
  for (const name of ["vue", "svelte"])
    fs.symlinkSync(path.join(CHECKOUT, "node_modules", name), project.path(`${installedIn}/node_modules/${name}`));
  return project;
}

/** `problems` are `line:column code`. */
export async function extractIn(project, cache?) {
  const config = loadConfig(project.path("."));
  const { messages, diagnostics } = await extractMessages(config, { cache, readers: await loadReaders(config) });
  return {
    texts: messages
      .map(({ message }) => message.text)
      .sort()
      .join(" "),
    problems: diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`),
    diagnostics,
  };
}

export async function extractFiles(files) {
  const { texts, problems } = await extractIn(await componentProject(files));
  return { texts, problems };
}
