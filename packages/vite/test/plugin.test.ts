import fs from "node:fs";
import { extract } from "@lngkit/commands";
import { CHECKOUT, createProject, runNode } from "@lngkit/test-kit";
import { build, createLogger, createServer, preview } from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { lngkit } from "../src/index.ts";

const DYNAMIC = 'import { Lng } from "lngkit";\nexport const show = (text) => Lng.text(text + Math.random());\n';
const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });

function shop(files = {}) {
  return createProject({
    "package.json": { type: "module" },
    "lngkit.config.json": { languages: ["en", "de", "pt-BR"] },
    "app/index.html": '<script type="module" src="/main.js"></script>',
    "app/main.js": `
      import { catalog, manager } from "lngkit";
      import { options } from "virtual:lngkit";
      const Lng = catalog("shop", { Save: "Save", Gap: "Gap" });
      await manager.start({ ...options, language: "en" });
      globalThis.app = { manager, options, read: () => Lng.Save };`,
    "locales/de/shop.json": { Save: "Speichern" },
    "locales/pt_BR/shop.json": '\uFEFF{\r\n  // Revisto\r\n  "Save": "Salvar",\r\n}',
    ...files,
  });
}

function configOf(project, options) {
  const logged = [];
  const log = (text) => logged.push(text);
  const config = {
    root: project.path("app"),
    configFile: false,
    logLevel: "silent",
    customLogger: { ...createLogger("silent"), warn: log, error: log },
    plugins: [lngkit(options)],
    resolve: { alias: { lngkit: `${CHECKOUT}/packages/runtime/src/index.ts` } },
    optimizeDeps: { noDiscovery: true },
    server: { host: "127.0.0.1", port: 0 },
    preview: { host: "127.0.0.1", port: 0 },
  };
  return { config, logged };
}

async function serve(project, options) {
  const { config, logged } = configOf(project, options);
  const server = await (await createServer(config)).listen();
  onTestFinished(() => server.close());
  const get = async (id) => (await fetch(`${server.resolvedUrls.local[0]}@id/__x00__${id}`)).text();
  return { server, logged, get, options: async () => (await server.ssrLoadModule("virtual:lngkit")).options };
}

/** Connects as a page does, and collects what the server sends. */
async function openPage(server) {
  const socket = new WebSocket(server.resolvedUrls.local[0].replace("http", "ws"), "vite-hmr");
  const messages = [];
  socket.on("message", (data) => messages.push(JSON.parse(data)));
  onTestFinished(() => socket.terminate());
  await eventually(() => expect(messages).toContainEqual({ type: "connected" }));
  return messages;
}

async function built(project, options = {}) {
  await extract({ cwd: project.root });
  const { config } = configOf(project);
  return (await build({ ...config, ssr: { noExternal: true }, build: { modulePreload: false, ...options } })).output;
}

describe("a build", () => {
  test("has one lazy chunk for each language, with its translations alone", async () => {
    const project = shop({
      "lngkit.config.json": { languages: ["en", "de", "pt-BR"], namespaces: { cart: { locales: "cart/locales" } } },
      "cart/index.js": 'import { catalog } from "lngkit"; catalog("cart", { Pay: "Pay", Old: "Old" });',
      "cart/locales/de/cart.json": { Pay: "Bezahlen", Old: "Archiviert" },
      "cart/locales/de/other.json": { Foreign: "Fremd" },
      "locales/en-XA/shop.json": { Save: "Šåṽé" },
    });
    await extract({ cwd: project.root });
    project.edit("cart/index.js", ', Old: "Old"', "");
    const output = await built(project);
    const holding = (text) => output.filter(({ code }) => code?.includes(text));

    expect(holding("Speichern")).toMatchObject([{ isDynamicEntry: true, name: "de" }]);
    expect(holding("Salvar")).toMatchObject([{ isDynamicEntry: true, name: "pt-BR" }]);
    expect(holding("en-XA")).toEqual([]);
    const german = await import(`data:text/javascript,${encodeURIComponent(holding("Speichern")[0].code)}`);
    expect(german.default).toEqual({ shop: { Save: "Speichern" }, cart: { Pay: "Bezahlen" } });
  });

  test("has the pseudo-languages in any mode but production", async () => {
    const project = shop({ "locales/en-XA/shop.json": { Save: "Šåṽé" } });
    await extract({ cwd: project.root });
    const { output } = await build({ ...configOf(project).config, mode: "staging" });
    expect(output.filter(({ code }) => code?.includes("Šåṽé"))).toMatchObject([
      { isDynamicEntry: true, name: "en-XA" },
    ]);
  });

  test.each([
    ["the browser", {}],
    ["a server", { ssr: "main.js" }],
  ])("for %s keeps its language when a chunk fails, and loads it later", async (_, options) => {
    const project = shop();
    const output = await built(project, options);
    const fileOf = (found) => `./app/dist/${output.find(found).fileName}`;
    // Like a browser with a failed request, Node remembers a module that threw.
    project.write(
      "run.js",
      `import fs from "node:fs";
      globalThis.window = new EventTarget();
      await import("${fileOf((chunk) => chunk.isEntry)}");
      const chunk = "${fileOf((chunk) => chunk.name === "de")}";
      const code = fs.readFileSync(chunk);
      fs.writeFileSync(chunk, "throw new Error('offline')");
      await app.manager.setLanguage("de").catch((error) => console.log(error.message, app.read()));
      fs.writeFileSync(chunk, code);
      await app.manager.setLanguage("de");
      console.log(app.read());`,
    );
    expect(await runNode(["run.js"], project.root)).toMatchObject({ stderr: "", stdout: "offline Save\nSpeichern\n" });
  });

  test("fails on outdated key files and on an error, and writes nothing", async () => {
    const project = shop();
    const before = project.snapshot("locales");
    await expect(build(configOf(project).config)).rejects.toThrow(/locales\/shop.keys.json[^]*Run `lng extract`/);
    project.write("app/show.js", DYNAMIC);
    await expect(build(configOf(project).config)).rejects.toThrow(/app\/show.js:2:\d+ error dynamic-message/);
    expect(project.snapshot("locales")).toEqual(before);
  });
});

describe("the dev server", () => {
  test("extracts on save, and sends new translations with no reload", async () => {
    const project = shop();
    const { server, get } = await serve(project);
    await get("virtual:lngkit");
    expect(await get("virtual:lngkit/de")).toContain("Speichern");
    const messages = await openPage(server);
    const sent = () => messages.filter(({ data }) => data?.json).map(({ data }) => JSON.parse(data.json));

    project.edit("locales/de/shop.json", "Speichern", "Sichern");
    await eventually(() => expect(sent()).toEqual([{ shop: { Save: "Sichern" } }]));
    expect(await get("virtual:lngkit/de")).toContain("Sichern");
    expect(await get("virtual:lngkit/de?import&attempt=1")).toContain("Sichern");

    project.edit("app/main.js", 'Save: "Save"', 'Save: "Save draft"');
    await eventually(() => expect(sent().at(-1)).toEqual({}));
    expect(project.read("locales/shop.keys.json").messages.Save.text).toBe("Save draft");
    expect(messages.map(({ type }) => type)).not.toContain("full-reload");
  });

  test("hot-reloads translations in server-side code", async () => {
    const project = shop();
    const { server } = await serve(project);
    await server.environments.ssr.runner.import("/main.js");
    await globalThis.app.manager.setLanguage("de");
    const { read } = globalThis.app;
    expect(read()).toBe("Speichern");
    project.edit("locales/de/shop.json", "Speichern", "Sichern");
    await eventually(() => expect(read()).toBe("Sichern"));
  });

  test("gives ssrLoadModule fresh translations", async () => {
    const project = shop();
    const { options } = await serve(project);
    const german = async () => (await options()).provider.load("de", "shop");
    expect(await german()).toEqual({ Save: "Speichern" });
    project.edit("locales/de/shop.json", "Speichern", "Sichern");
    await eventually(async () => expect(await german()).toEqual({ Save: "Sichern" }));
  });

  test("shows an error to each page that opens, until it is fixed", async () => {
    const project = shop({ "app/show.js": DYNAMIC });
    const { server, logged } = await serve(project);
    await eventually(() => expect(logged.join()).toContain("dynamic-message"));
    const pages = [await openPage(server), await openPage(server)];
    const err = expect.objectContaining({ plugin: "lngkit", loc: expect.objectContaining({ line: 2 }) });
    for (const page of pages) await eventually(() => expect(page).toContainEqual({ type: "error", err }));

    project.write("app/show.js", "");
    await eventually(() => expect(pages[0]).toContainEqual({ type: "update", updates: [] }));
    expect(await openPage(server)).toEqual([{ type: "connected" }]);
  });

  test("keeps the last good translations while a file is damaged", async () => {
    const project = shop();
    const { logged, get } = await serve(project);
    await get("virtual:lngkit/de");
    project.write("locales/de/shop.json", "{ broken");
    await eventually(() => expect(logged.join()).toMatch(/locales\/de\/shop.json:1:\d+ error invalid-file/));
    expect(await get("virtual:lngkit/de")).toContain("Speichern");
  });

  test("sums up warnings", async () => {
    const frozen = ["A", "B", "C"].map((name) => `export const ${name} = Lng.text("${name}");`).join("\n");
    const { logged } = await serve(shop({ "app/frozen.js": `import { Lng } from "lngkit";\n${frozen}` }));
    await eventually(() => expect(logged).toEqual([expect.stringMatching(/frozen-at-import[^]*And 2 more/)]));
  });

  test("offers a pseudo-language once its folder exists", async () => {
    const project = shop();
    const { options } = await serve(project);
    expect((await options()).languages).toEqual(["en", "de", "pt-BR"]);
    project.write("locales/ar-XB/shop.json", { Save: "evaS" });
    await eventually(async () => expect((await options()).languages).toEqual(["en", "de", "pt-BR", "ar-XB"]));
    expect(await (await options()).provider.load("ar-XB", "shop")).toEqual({ Save: "evaS" });
  });

  test("takes the languages from the folders of cwd where there is no config", async () => {
    const project = shop();
    fs.rmSync(project.path("lngkit.config.json"));
    const { options } = await serve(project, { cwd: ".." });
    expect(await options()).toMatchObject({ languages: ["en", "de", "pt-BR"], sourceLanguage: "en" });
  });

  test("goes on extracting after a restart, and leaves no watcher when it closes", async () => {
    const watchers = () => process.getActiveResourcesInfo().filter((name) => name === "FSEventWrap").length;
    await eventually(() => expect(watchers()).toBe(0));
    const project = shop();
    const { server, options } = await serve(project);
    await options();
    await server.restart();
    await options();
    project.edit("app/main.js", 'Gap: "Gap"', 'Gap: "Hole"');
    await eventually(() => expect(project.text("locales/shop.keys.json")).toContain("Hole"));
    expect(watchers()).toBeGreaterThan(0);
    await server.close();
    await eventually(() => expect(watchers()).toBe(0));
  });
});

test("nothing is written under vite preview or Vitest", async () => {
  const project = shop({
    "app/dist/index.html": "",
    "app/vite.config.js": `import { lngkit } from "${CHECKOUT}/packages/vite/src/index.ts";
      export default { plugins: [lngkit()], test: { globals: true } };`,
    "app/options.test.js": `import { options } from "virtual:lngkit";
      test("loads", async () => expect(await options.provider.load("de", "shop")).toEqual({ Save: "Speichern" }));`,
  });
  fs.symlinkSync(`${CHECKOUT}/node_modules`, project.path("node_modules"), "junction");
  const before = project.snapshot("locales");
  const server = await preview(configOf(project).config);
  onTestFinished(() => server.close());
  const run = await runNode(
    [`${CHECKOUT}/node_modules/vitest/vitest.mjs`, "run", "--configLoader=runner"],
    project.path("app"),
  );
  expect(run).toMatchObject({ status: 0 });
  expect(project.snapshot("locales")).toEqual(before);
});
