import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

test("the README's first translation works", async () => {
  const [, example] = /```js\n(.*?)```/s.exec(fs.readFileSync(path.join(CHECKOUT, "README.md"), "utf8"));
  const project = createProject({ "app.mjs": example });
  fs.mkdirSync(project.path("locales/de"), { recursive: true });
  expect(await project.run("extract")).toMatchObject({ status: 0, stderr: "" });
  project.edit("locales/de/shop.json", '"Greeting": ""', '"Greeting": "Hallo, {{name}}!"');
  expect(await project.node("app.mjs")).toMatchObject({ stdout: "Hallo, Ada!\nYour order is on its way.\n" });
});
