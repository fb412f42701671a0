import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject } from "@lngkit/test-kit";
import { build } from "rolldown";
import { compile } from "svelte/compiler";
import { expect, test } from "vitest";
import { compileScript, parse } from "vue/compiler-sfc";
import { Window } from "happy-dom";

const PAGE = fs.readFileSync(path.join(CHECKOUT, "docs/vue-and-svelte.md"), "utf8");

function recipe(heading) {
  const section = PAGE.split(`### ${heading}\n`)[1].split("\n#")[0];
  const blocks = [...section.matchAll(/```\w+\n((?:\/\/|<!--) (\S+)[^]*?)```/g)];
  return Object.fromEntries(blocks.map(([, code, file]) => [file, code]));
}

const compilers = {
  name: "components",
  transform(code, id) {
    if (id.endsWith(".vue")) return compileScript(parse(code).descriptor, { id, inlineTemplate: true }).content;
    if (id.endsWith(".svelte")) return compile(code, {}).js.code;
  },
};

test.each([
  ["Vue", 'import { createApp } from "vue"; createApp(Greeting).mount(document.body);'],
  ["Svelte", 'import { mount } from "svelte"; mount(Greeting, { target: document.body });'],
])("the recipe for %s is extracted, and shows a language switch", async (heading, mount) => {
  const name = heading.toLowerCase();
  const project = await createProject({
    ...recipe(heading),
    "lngkit.config.json": { languages: ["en", "de"], plugins: [`lngkit/${name}`] },
    "src/lng.ts": 'import { catalog } from "lngkit";\nexport const Lng = catalog("shop");\n',
  });
  fs.mkdirSync(project.path("src/node_modules"));
  fs.symlinkSync(path.join(CHECKOUT, "node_modules", name), project.path(`src/node_modules/${name}`));
  expect(JSON.parse((await project.run("extract", "--json")).stdout).diagnostics).toEqual([]);
  const [morning, welcome] = Object.keys(
    JSON.parse(fs.readFileSync(project.path("locales/de/shop.json"), "utf8")).text,
  );
  const german = { text: { [morning]: "Guten Morgen", [welcome]: "Willkommen" } };

  project.write(
    "src/main.js",
    `import { manager } from "lngkit"; import Greeting from "./Greeting.${name}"; ${mount}
     window.manager = manager;`,
  );
  const { output } = await build({
    input: project.path("src/main.js"),
    plugins: [compilers],
    resolve: { alias: { lngkit: path.join(CHECKOUT, "dist/index.js") } },
    output: { format: "iife" },
    logLevel: "silent",
    write: false,
  });
  const window = new Window({
    settings: { enableJavaScriptEvaluation: true, suppressInsecureJavaScriptEnvironmentWarning: true },
  });
  window.eval(output[0].code);
  const { manager } = window as unknown as typeof import("@lngkit/runtime");
  const paragraph = window.document.querySelector("p");
  const shown = () => [paragraph.textContent, paragraph.title];
  await manager.start({
    languages: ["en", "de"],
    language: "en",
    provider: { load: (language) => (language === "de" ? german : undefined) },
  });
  expect(shown()).toEqual(["Good morning", "Welcome"]);
  await manager.setLanguage("de");
  await expect.poll(shown, { timeout: 30_000 }).toEqual(["Guten Morgen", "Willkommen"]);
  await window.happyDOM.close();
});
