import { describe, expect, test } from "vitest";
import { extractFrom, SHOP } from "./project.ts";

const CATALOG = SHOP["src/lng.ts"];
const uses = (specifier) => `import { Lng } from "${specifier}"; export const f = () => Lng.text("A");`;
const says = (text) => `import { Lng } from "lngkit"; export const f = () => Lng.text("${text}");`;

describe("imports lead to the sources", () => {
  test.each([
    ["ui", { main: "dist/index.js" }, "src/index.ts"],
    ["ui", { exports: { types: "./dist/index.d.ts", import: "./dist/esm/index.mjs" } }, "src/index.ts"],
    ["ui/lng", { exports: { "./lng": "./src/texts.ts" } }, "src/texts.ts"],
    ["ui/a/lng", { exports: { "./*": { default: "./build/*.js" } } }, "src/a/lng.tsx"],
    ["ui/src/lng", {}, "src/lng.ts"],
    ["ui", {}, "src/index.ts"],
  ])("%s in a package with %j that is neither installed nor built", async (specifier, manifest, file) => {
    const result = await extractFrom({
      "packages/ui/package.json": { name: "ui", ...manifest },
      [`packages/ui/${file}`]: CATALOG,
      "packages/app/a.ts": uses(specifier),
    });
    expect(result).toMatchObject({ texts: ["shop:A"], problems: [] });
  });

  test("a stale build is passed over", async () => {
    const result = await extractFrom({
      "packages/ui/package.json": { name: "ui", main: "dist/index.js" },
      "packages/ui/src/index.ts": CATALOG,
      "packages/ui/dist/index.js": CATALOG.replace("shop", "old"),
      "node_modules/ui": { link: "../packages/ui" },
      "a.ts": uses("ui"),
    });
    expect(result.texts).toEqual(["shop:A"]);
  });

  test.each([
    [
      "@/lng",
      {
        "tsconfig.json":
          '{ "extends": "@missing/base", // why\n "compilerOptions": { "paths": { "@/*": ["./src/*"], } } }',
      },
    ],
    [
      "@shop/lng",
      { "tsconfig.base.json": { compilerOptions: { baseUrl: ".", paths: { "@shop/lng": ["src/lng.ts"] } } } },
    ],
    [
      "lng",
      {
        "app/tsconfig.json": { extends: "../config/base" },
        "config/base.json": { compilerOptions: { baseUrl: "../src" } },
      },
    ],
    [
      "~/lng",
      {
        "tsconfig.json": { references: [{ path: "./tsconfig.app.json" }] },
        "tsconfig.app.json": { compilerOptions: { paths: { "~/*": ["${configDir}/src/*"] } } },
      },
    ],
    ["#lng", { "package.json": { imports: { "#lng": "./src/lng.js" } } }],
    [
      "texts/lng",
      { "app/package.json": { dependencies: { texts: "link:../src" } }, "src/package.json": { name: "other" } },
    ],
  ])("%s through %j", async (specifier, files) => {
    expect(await extractFrom({ ...SHOP, "app/a.ts": uses(specifier), ...files })).toMatchObject({
      texts: ["shop:A"],
      problems: [],
    });
  });

  test("an installed library's catalog takes the app's messages, but its own stay with it", async () => {
    const result = await extractFrom({
      "node_modules/ui/package.json": { name: "ui", exports: "./dist/index.js", peerDependencies: { lngkit: "*" } },
      "node_modules/ui/dist/index.js":
        'import { catalog } from "lngkit"; export const Lng = catalog("ui", { Own: "Own" });',
      "a.ts": uses("ui"),
    });
    expect(result).toMatchObject({ texts: ["ui:A"], problems: [] });
  });
});

describe("which files are read", () => {
  const files = {
    ".gitignore": "generated/\n",
    "src/a.ts": says("source"),
    "src/build/a.ts": says("build folder in src"),
    "src/.server/a.ts": says("dot folder"),
    "src/a.test.ts": says("test"),
    "src/__tests__/a.ts": says("test folder"),
    "src/generated/a.ts": says("ignored"),
    "dist/a.js": says("output"),
    "node_modules/a/index.js": says("dependency"),
  };
  const read = async (config, more = {}) =>
    (await extractFrom({ ...files, "lngkit.config.json": config, ...more })).texts.map((text) => text.split(":")[1]);

  test("tests, ignored files and build output are skipped", async () => {
    expect(await read({})).toEqual(["build folder in src", "dot folder", "source"]);
    expect(await read({ include: ["src\\**\\*.ts"], exclude: ["src/build", "**/.server/**"] })).toEqual(["source"]);
  });

  test("an include that names them brings them in", async () => {
    expect(await read({ include: ["dist", "src/generated/**", "**/*.test.ts"] })).toEqual([
      "ignored",
      "output",
      "test",
    ]);
  });

  test("a file that only looks like a test counts once a source imports it", async () => {
    expect(await read({}, { "src/b.ts": 'import "./test/quiz"', "src/test/quiz.ts": says("quiz") })).toContain("quiz");
  });

  test("a catalog outside the include is still known", async () => {
    expect(await read({ include: ["app"] }, { ...SHOP, "app/a.ts": uses("../src/lng") })).toEqual(["A"]);
  });

  test("an include that matches nothing is an error", async () => {
    await expect(read({ include: ["src", "scr/**"] })).rejects.toThrow(/"scr\/\*\*" matches no source file/);
  });

  test("links in a circle end", async () => {
    expect(await read({}, { "src/loop": { link: ".." }, "src/dangling.ts": { link: "nowhere" } })).toHaveLength(3);
  });
});

describe("however a source was saved", () => {
  const source = `// é\n${says("Grüße 😀")}\nconst g = (l) => Lng.text(l.x);\n`;
  const utf16 = Buffer.from(`\ufeff${source}`, "utf16le");

  test.each([
    ["BOM", `\ufeff${source}`],
    ["CRLF", source.replaceAll("\n", "\r\n")],
    ["CR", source.replaceAll("\n", "\r")],
    ["UTF-16LE", utf16],
    ["UTF-16BE", Buffer.from(utf16).swap16()],
    ["UTF-16 with no BOM", utf16.subarray(2)],
  ])("%s reads as the clean file", async (_, content) => {
    expect(await extractFrom({ "a.ts": content })).toEqual(await extractFrom({ "a.ts": source }));
  });

  test("a legacy code page is named, where the file has messages", async () => {
    const { diagnostics } = await extractFrom({
      "a.ts": Buffer.from(says("Grüße"), "latin1"),
      "b.ts": Buffer.from("// é", "latin1"),
    });
    expect(diagnostics).toMatchObject([
      { file: "a.ts", code: "invalid-file", message: expect.stringContaining("code page") },
    ]);
  });
});
