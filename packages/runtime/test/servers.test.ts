import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { setImmediate, setTimeout } from "node:timers/promises";
import express from "express";
import { expect, onTestFinished, test, vi } from "vitest";
import { catalog, manager } from "../src/index.ts";
import { fileProvider, languageMiddleware, withLanguage } from "../src/node/index.ts";
import { runMain } from "./bundle.ts";
import { serve } from "./loopback.ts";
import { folderWith, startWith } from "./session.ts";

const Shop = catalog("shop", { Save: "Save" });
const SAVE = { en: "Save", de: "Speichern", pl: "Zapisz", "zh-Hant": "儲存" };
const languages = Object.keys(SAVE);
const load = async (language) => (await setTimeout(5), { Save: SAVE[language] });
const start = (options = {}) => manager.start({ languages, language: "en", provider: { load }, ...options });

function serveIn(options = {}, handler = (_, response) => response.end(Shop.Save)) {
  const middleware = languageMiddleware(options);
  return serve((request, response) => middleware(request, response, () => handler(request, response)));
}

test("withLanguage holds across awaits, nests, and leaves the process's language alone", async () => {
  await start();
  const read = async () => (await setImmediate(), Shop.Save);
  const nested = await withLanguage("de-AT", async () => [await withLanguage("pl", read), await read()]);
  expect([...nested, Shop.Save]).toEqual(["Zapisz", "Speichern", "Save"]);
  await expect(withLanguage("fr", read)).rejects.toThrow('"fr" is not one of');
  await expect(withLanguage("de", () => Promise.reject(new Error("own")))).rejects.toThrow("own");
});

test("two copies of the package share a request's language", async () => {
  await start();
  vi.resetModules();
  const copy = { ...(await import("../src/index.ts")), ...(await import("../src/node/index.ts")) };
  expect(copy.withLanguage).not.toBe(withLanguage);
  const Other = copy.catalog("shop", { Save: "Save" });
  const read = () => `${Shop.Save} ${Other.Save}`;
  const seen = await withLanguage("de", async () => [await copy.withLanguage("pl", read), read()]);
  expect(seen).toEqual(["Zapisz Zapisz", "Speichern Speichern"]);
});

test.each([
  ["/?a=1&lng=pl", { cookie: "lng=de", "accept-language": "zh-TW" }, {}, "pl"],
  ["/?lng=fr", { cookie: 'xlng=pl; lng="de_AT"', "accept-language": "zh-TW" }, {}, "de"],
  ["/?lng=", { cookie: "lng=%", "accept-language": "zh-TW" }, {}, "zh-Hant"],
  ["/", { "accept-language": "de;q=0.2, fr, PL-pl;q=0.7" }, {}, "pl"],
  ["/", { "accept-language": "de;q=0, zh-CN, *;q=0.1" }, {}, "en"],
  ["/", {}, {}, "en"],
  ["/?lng=de&hl=pl", {}, { query: "hl" }, "pl"],
  ["/?lng=de", { cookie: "lng=de; hl=pl" }, { query: false, cookie: "hl" }, "pl"],
])("%s with %j and the options %j is served in %s", async (url, headers, options, language) => {
  await start();
  const answer = await (await serveIn(options)).send(url, headers);
  expect([answer.body, answer.headers["content-language"]]).toEqual([SAVE[language], language]);
});

test.each([
  [["Origin", "cookie"], {}, "Origin, cookie, Accept-Language"],
  ["Origin", { cookie: false }, "Origin, Accept-Language"],
  ["*", {}, "*"],
])("Vary: %j with the options %j becomes %s", async (present, options, expected) => {
  await start();
  const { send } = await serve((request, response) => {
    response.setHeader("Vary", present);
    languageMiddleware(options)(request, response, () => response.end());
  });
  expect((await send()).headers.vary).toBe(expected);
});

test("of 10,000 interleaved requests, none sees another's language", async () => {
  await start();
  const first = [];
  const { send } = await serveIn({}, async (_, response) => {
    const seen = [Shop.Save];
    // The first 200 wait for each other, so they overlap however the machine schedules them.
    if (first.length < 200) {
      await new Promise((resolve) => first.push(resolve) === 200 && first.forEach((release) => release()));
    }
    await setImmediate();
    seen.push(Shop.Save);
    await setTimeout(1);
    response.end([...seen, Shop.Save, manager.language].join());
  });
  const asked = Array.from({ length: 10_000 }, (_, index) => languages[(index % 7) % 4]);
  const answers = await Promise.all(asked.map(async (tag) => (await send("/", { "accept-language": tag })).body));
  expect(answers).toEqual(asked.map((tag) => [SAVE[tag], SAVE[tag], SAVE[tag], tag].join()));
});

test("in Express the language survives body parsers, error handlers and a second middleware", async () => {
  await start();
  const app = express().use(languageMiddleware(), express.json());
  app.post("/", (request, response) => response.send(`${Shop.Save} ${request.body.pad.length}`));
  app.post("/inner", languageMiddleware({ query: "hl" }), (request, response) => {
    request.on("end", () => response.send(Shop.Save)).resume();
  });
  app.use((_error, _request, response, _next) => response.send(`${Shop.Save}!`));
  const { send } = await serve(app);
  const json = { "content-type": "application/json" };
  expect((await send("/?lng=de", json, JSON.stringify({ pad: "x".repeat(90_000) }))).body).toBe("Speichern 90000");
  expect((await send("/?lng=pl", json, "{")).body).toBe("Zapisz!");
  expect((await send("/inner?lng=de&hl=pl", {}, "text")).body).toBe("Zapisz");
});

test("stream events that come later from the socket are in the request's language", async () => {
  await start();
  const seen = [];
  const { open } = await serveIn({}, (request, response) => {
    request.on("data", () => seen.push(Shop.Save)).on("end", () => response.end(Shop.Save));
    response.on("close", () => seen.push(`closed ${Shop.Save}`)).flushHeaders();
  });
  const request = open("/?lng=de", {}, "POST");
  request.flushHeaders();
  const [response] = await once(request, "response");
  request.end("late");
  expect(await text(response)).toBe("Speichern");
  await expect.poll(() => seen, { timeout: 60_000 }).toEqual(["Speichern", "closed Speichern"]);
});

test("a failed load is reported and served in the app's language, and the next request tries again", async () => {
  const onError = vi.fn();
  let down = true;
  await start({ onError, provider: { load: (tag) => (down ? Promise.reject(new Error("down")) : load(tag)) } });
  const { send } = await serveIn();
  expect(await send("/?lng=de")).toMatchObject({ body: "Save", headers: { "content-language": "en" } });
  expect(onError.mock.calls).toEqual([[new Error("down")]]);
  down = false;
  expect((await send("/?lng=de")).body).toBe("Speichern");
});

test("an onError that throws does not stop a request", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const onError = (error) => {
    throw error;
  };
  await start({ onError, provider: { load: () => Promise.reject(new Error("down")) } });
  expect((await (await serveIn()).send("/?lng=de")).body).toBe("Save");
  expect(logged.mock.calls).toEqual([[new Error("down")]]);
});

test("a response that was sent while its language loaded is left alone", async () => {
  await startWith({ en: {}, de: {} });
  const next = vi.fn();
  const { send } = await serve((request, response) => {
    languageMiddleware()(request, response, next);
    response.end("early");
  });
  expect((await send("/?lng=de")).body).toBe("early");
  expect(next).toHaveBeenCalledOnce();
});

test("only the files of languages on offer are read, whatever a request names", async () => {
  const root = folderWith({
    "locales/de/shop.json": { Save: "Speichern" },
    "locales/fr/shop.json": { Save: "not on offer" },
    "outside/shop.json": { Save: "outside" },
  });
  await start({ provider: fileProvider(path.join(root, "locales")) });
  const { send } = await serveIn();
  const reads = vi.spyOn(fs, "readFileSync");
  onTestFinished(() => reads.mockRestore());
  const tags = [
    "../outside",
    "..%2Foutside",
    "de/../../outside",
    "..\\outside",
    "de%00",
    "%0D%0Aa:b",
    "__proto__",
    "fr",
  ];
  for (const tag of [...tags, encodeURI(path.join(root, "outside")), "de-".repeat(1000)]) {
    const answer = await send(`/?lng=${tag}`, { cookie: `lng=${tag}`, "accept-language": tag });
    expect(answer).toMatchObject({ body: "Save", headers: { "content-language": "en" } });
  }
  await send("/?lng=de");
  expect([...new Set(reads.mock.calls.map(([file]) => file))]).toEqual([path.join(root, "locales/de/shop.json")]);
});

test("what a server retains does not grow with the tags that clients make up", async () => {
  const main = `
    import { once } from "node:events";
    import http from "node:http";
    import { catalog, manager } from "lngkit";
    import { languageMiddleware } from "lngkit/node";
    const Lng = catalog("shop", { Save: "Save" });
    await manager.start({ languages: ["en"] });
    const middleware = languageMiddleware();
    const server = http.createServer((req, res) => middleware(req, res, () => res.end(Lng.Save)));
    await once(server.listen(0, "127.0.0.1"), "listening");
    let made = 0;
    const tag = () => "qaa-x-made-up-" + made++;
    async function send(count) {
      for (let index = 0; index < count; index++) {
        const headers = { cookie: "lng=" + tag() + "; pad=" + "x".repeat(12000), "accept-language": Array.from({ length: 25 }, tag).join() };
        const [response] = await once(http.get({ host: "127.0.0.1", port: server.address().port, path: "/?lng=" + tag(), headers }), "response");
        if (response.headers["content-language"] !== "en") throw new Error("Not served.");
        await once(response.resume(), "end");
      }
      gc();
      return process.memoryUsage().heapUsed;
    }
    const before = await send(20);
    let most = 0;
    for (let round = 0; round < 10; round++) most = Math.max(most, await send(200));
    console.log(most - before);
    server.close();`;
  const { stdout, stderr } = await runMain(folderWith({ "main.ts": main }), { NODE_OPTIONS: "--expose-gc" });
  expect(stderr).toBe("");
  expect(Number.parseInt(stdout)).toBeLessThan(5_000_000);
});
