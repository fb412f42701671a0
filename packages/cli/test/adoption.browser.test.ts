import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject, openPage } from "@lngkit/test-kit";
import { preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { HARD_CODED_APP } from "./hard-coded-app.ts";

test("an app with hard-coded text shows none after init, wrap, extract and pseudo", async () => {
  const project = installedApp();
  takeSteps(project, JSON.parse(await lng(project, "init", "--languages", "de", "--json")).steps);
  const page = await openPage();
  const server = await preview({ root: project.root, configFile: false, preview: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  const textsIn = (language) => visit(page, server.resolvedUrls.local[0], language);

  // The control. One message beside the app shows that the pseudo-language is on, so the plain text is the app's own.
  project.write(
    "src/probe.ts",
    'import { Lng } from "./lng";\nObject.assign(window, { probe: () => Lng.text("On") });',
  );
  project.edit("src/main.tsx", "import { App }", 'import "./probe";\nimport { App }');
  await buildWithPseudo(project);
  const before = await textsIn("en-XA");
  expect(await page.evaluate(() => window.probe())).toBe("[Óñ]");
  expect(untranslated(before.pieces)).toEqual(
    expect.arrayContaining([
      "Your plants",
      "care guide",
      "Search by name",
      "Your plant club",
      "Undo",
      "Nothing was found.",
    ]),
  );

  await lng(project, "wrap");
  await buildWithPseudo(project);
  const after = await textsIn("en-XA");
  // The member's name is data. It stands inside a message, and is not translated.
  expect(untranslated(after.pieces.map((piece) => piece.replace("Ada", "")))).toEqual([]);
  expect(after.blocks).toHaveLength(before.blocks.length);
  for (const block of after.blocks) expect(block, "one whole message").toMatch(/^\[[^[\]]+\]$/);

  expect((await textsIn("en")).html).toEqual(before.html);
  expect(await project.node(path.join(CHECKOUT, "node_modules/typescript/bin/tsc"))).toMatchObject({
    status: 0,
    stdout: "",
  });
  await lng(project, "find");
});

function installedApp() {
  const project = createProject(HARD_CODED_APP);
  project.install();
  for (const name of ["react", "react-dom", "vite", "@vitejs", "@types"]) {
    fs.symlinkSync(path.join(CHECKOUT, "node_modules", name), project.path(`node_modules/${name}`), "junction");
  }
  return project;
}

async function lng(project, ...args) {
  const run = await project.run(...args);
  expect(run.status, run.stdout + run.stderr).toBe(0);
  return run.stdout;
}

/** Makes the edits that `lng init` asks for, with the code that it gives. */
function takeSteps(project, steps) {
  const edits = steps.filter(({ file }) => file);
  expect(edits.map(({ file }) => file)).toEqual(["vite.config.ts", "src/main.tsx"]);
  const [imported, plugins] = edits[0].code;
  project.edit("vite.config.ts", "[react()]", `[react(), ${/\[(.*)\]/.exec(plugins)[1]}]`);
  project.write("vite.config.ts", `${imported}\n${project.text("vite.config.ts")}`);
  project.write("src/main.tsx", [...edits[1].code, project.text("src/main.tsx")].join("\n"));
}

async function buildWithPseudo(project) {
  await lng(project, "extract");
  await lng(project, "pseudo");
  const run = await project.node("node_modules/vite/bin/vite.js", "build", "--mode", "staging");
  expect(run.status, run.stderr).toBe(0);
}

/** What the app shows as it opens, and after a click and a search. */
async function visit(page, url, language) {
  await page.goto(url);
  await page.evaluate((tag) => localStorage.setItem("lng", tag), language);
  await page.reload();
  await page.waitForFunction(() => document.title);
  const first = await page.evaluate(readPage);
  await page.click("button");
  await page.fill("input", "zzz");
  await page.waitForSelector("[role=status]");
  await page.waitForSelector("[data-state=done]");
  const second = await page.evaluate(readPage);
  return Object.fromEntries(Object.keys(first).map((name) => [name, [first[name], second[name]].flat()]));
}

function readPage() {
  const root = document.getElementById("root");
  const elements = [...root.querySelectorAll("*")];
  const attributes = elements.flatMap((element) =>
    ["title", "alt", "placeholder", "aria-label"].flatMap((name) => element.getAttribute(name) ?? []),
  );
  const textNodes = elements.flatMap(({ childNodes }) => [...childNodes].filter((node) => node instanceof Text));
  const blocks = [...root.querySelectorAll("h1, h2, p, button, footer")];
  return {
    html: root.innerHTML,
    pieces: [document.title, ...attributes, ...textNodes.map(({ data }) => data)],
    blocks: [document.title, ...attributes, ...blocks.map(({ textContent }) => textContent)],
  };
}

/** In `en-XA`, no letter of a message is left plain. */
function untranslated(pieces) {
  return pieces.filter((piece) => /[a-z]/i.test(piece));
}
