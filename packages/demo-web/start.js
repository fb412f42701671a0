// Starts the API and the shop's dev server. They share this process, so Ctrl-C stops both.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { parseArgs } from "node:util";
import { createServer, runnerImport } from "vite";

const root = import.meta.dirname;
const { port } = parseArgs({ options: { port: { type: "string", default: "5173" } } }).values;

// The picker offers the pseudo-languages once their folders exist. Should this fail, it says why and the shop does without.
const lng = path.join(createRequire(import.meta.url).resolve("lngkit/package.json"), "../dist/lng.js");
spawnSync(process.execPath, [lng, "pseudo", "--cwd", path.resolve(root, "../..")], { stdio: "inherit" });

// Node 20 does not run TypeScript, so Vite loads the API.
const { module } = await runnerImport("@lngkit/demo-api", { root });
const api = await module.startApi(path.resolve(root, "../.."));

const shop = await createServer({ root, server: { host: "127.0.0.1", port: Number(port), proxy: { "/api": api } } });
await shop.listen();

console.log(`Shop: ${shop.resolvedUrls.local[0]}\nAPI:  ${api}/api/orders`);
console.log("Edit a file in locales/ and watch the page. Ctrl-C stops both.");
