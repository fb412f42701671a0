import { createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

const PAGE = 'export const page = (\n  <p title="Cart">\n    Save\n    <b>Save</b>\n  </p>\n);\n';

function shop(files: Record<string, string | Uint8Array> = {}) {
  const project = createProject({ "src/page.tsx": PAGE, "lib/ask.js": 'confirm("Go on?");', ...files });
  async function find(...args: string[]) {
    const { stdout, status } = await project.run("find", "--json", ...args);
    const result = JSON.parse(stdout);
    const places = result.diagnostics.map((d: Record<string, string>) => `${d.code} ${d.file}:${d.line}:${d.column}`);
    return { ...result, status, places };
  }
  return { project, find };
}

test("it lists each text with its place, in the paths that are named", async () => {
  const { project, find } = shop({ "src/app.vue": "<template>Hi</template>", "src/a.test.ts": 'alert("Hi")' });
  const { stdout, stderr, status } = await project.run("find");
  expect(status).toBe(1);
  expect(stderr).toContain('"Go on?" bypasses the catalog');
  expect(stdout).toContain("Searched 2 files: 4 hard-coded texts.\n  src/page.tsx (3)\n");
  expect(stdout).toContain("1 component file not searched");
  expect((await find("src")).places).toEqual(["2:12", "3:5", "4:8"].map((at) => `hard-coded-text src/page.tsx:${at}`));
  expect(await find("nowhere")).toMatchObject({ status: 2 });
});

test("a baseline survives moved lines, counts repeats, and is updated for the named paths alone", async () => {
  const { project, find } = shop();
  expect(await find("--update-baseline")).toMatchObject({ status: 0 });
  const files = { "lib/ask.js": { "Go on?": 1 }, "src/page.tsx": { Cart: 1, Save: 2 } };
  expect(JSON.stringify(project.read("lngkit.baseline.json"))).toBe(JSON.stringify({ version: 1, files }));

  project.write("src/page.tsx", `\n\n${PAGE.replaceAll("\n", "\r\n")}`);
  expect(await find()).toMatchObject({ status: 0, baseline: { accepted: 4, gone: 0 } });
  project.write("src/page.tsx", PAGE.replace("Cart", "Save"));
  const places = ["hard-coded-text src/page.tsx:4:8"];
  expect(await find()).toMatchObject({ status: 1, places, baseline: { accepted: 3, gone: 1 } });

  await find("src", "--update-baseline");
  expect(project.read("lngkit.baseline.json")).toEqual({
    version: 1,
    files: { ...files, "src/page.tsx": { Save: 3 } },
  });
});

test("a baseline that is missing, damaged or newer is refused and kept", async () => {
  const { project, find } = shop({ "new.json": '{"version":2}', "bad.json": '{"version":1,"files":{"a":[]}}' });
  for (const args of [["none.json"], ["bad.json"], ["new.json", "--update-baseline"]]) {
    const result = await find("--baseline", ...args);
    expect(result).toMatchObject({ status: 2, diagnostics: [{ code: "invalid-file", file: args[0] }] });
  }
  expect(project.read("new.json")).toEqual({ version: 2 });
});

test("a broken file is reported, costs no other, and stops an update", async () => {
  const { find } = shop({
    "bad/cut.ts": "const a = (",
    "bad/deep.ts": `a = ${"[".repeat(50_000)}${"]".repeat(50_000)}`,
    "bad/latin.ts": Buffer.from('alert("Café")', "latin1"),
    "bad/wide.ts": Buffer.from('\ufeffalert("Café")', "utf16le"),
  });
  const failures = ["parse-error bad/cut.ts:1:12", "parse-error bad/deep.ts:1:1", "invalid-file bad/latin.ts:1:11"];
  expect((await find("bad")).places).toEqual(["hard-coded-text bad/wide.ts:1:7", ...failures]);
  expect(await find("--update-baseline")).toMatchObject({ status: 1, places: failures });
  expect(await find()).not.toHaveProperty("baseline");
});

test("a tree that another file makes a catalog of is no finding, but the same text in a page is", async () => {
  const { find } = shop({
    "app/tree.tsx": 'export const tree = { Title: "Your cart" };\nexport const page = <h1>Your cart</h1>;',
    "app/tabs.ts": 'export const tabs = ["Your cart"];',
    "app/lng.ts":
      'import { catalog } from "lngkit"; import { tree } from "./tree"; export const L = catalog("a", tree);',
  });
  expect((await find("app")).places).toEqual(["hard-coded-text app/tabs.ts:1:22", "hard-coded-text app/tree.tsx:2:25"]);
});
