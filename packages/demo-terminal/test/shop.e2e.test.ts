import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject, LNG, runNode } from "@lngkit/test-kit";
import { expect, test } from "vitest";

test("the demo's key files are up to date, and hold the message that never runs", async () => {
  expect(await runNode([LNG, "extract", "--check", "--strict"], CHECKOUT)).toMatchObject({ status: 0, stderr: "" });
  const keys = fs.readFileSync(path.join(CHECKOUT, "locales/shop.keys.json"), "utf8");
  expect(keys).toContain("There is nothing to deliver.");
});

test("the shop switches language as it runs", () => {
  const output = execSync("npm start --silent", { cwd: path.resolve(import.meta.dirname, ".."), encoding: "utf8" });
  const screens = output.trim().split("\n\n");
  expect(screens).toEqual([
    expect.stringMatching(/\(en, ltr\).*1 item in your cart.*Total: €4.50/s),
    expect.stringMatching(/\(de, ltr\).*3 Artikel im Warenkorb.*Summe: 10,90\s€/s),
    expect.stringMatching(/\(pl, ltr\).*5 produktów w koszyku.*Dostawa jest bezpłatna/s),
    expect.stringMatching(/\(ar, rtl\).*11 منتجًا في سلتك/s),
  ]);
  expect(output).not.toContain("nothing to deliver");
});

test("a receipt remembers the user's language, and the tour neither reads nor changes it", () => {
  const home = createProject().root;
  const cwd = path.resolve(import.meta.dirname, "..");
  const env = { ...process.env, HOME: home, XDG_CONFIG_HOME: home, APPDATA: home };
  execSync("npx tsdown --log-level silent", { cwd });
  const run = (...args) => execFileSync(process.execPath, ["dist/main.js", ...args], { cwd, env, encoding: "utf8" });
  expect(run("receipt", "pl")).toContain("(pl, ltr)");
  expect(run().match(/\(\w+, /g)).toEqual(["(en, ", "(de, ", "(pl, ", "(ar, "]);
  expect(run("receipt")).toContain("(pl, ltr)");
});
