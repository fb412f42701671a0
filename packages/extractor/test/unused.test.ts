import { loadConfig } from "@lngkit/project";
import { expect, test } from "vitest";
import { extractMessages } from "../src/index.ts";
import { writeProject } from "./project.ts";

const CATALOG = `import { catalog } from "lngkit";
export const Lng = catalog("shop", {
  Title: "Title",
  Hi: "Hi {{name}}",
  Status: { paid: "Paid", sent: "Sent" },
  // lng-ignore
  Kept: "Kept",
});`;

test.each([
  ['Lng.text("A")', ["Title", "Hi", "Status.paid", "Status.sent"]],
  ["Lng.Status[code]", ["Title", "Hi"]],
  ["Lng.Title.length + Lng.Hi({ name }) + Lng.Status.paid", ["Status.sent"]],
  ["const { Title, Status: { sent } } = Lng", ["Hi", "Status.paid"]],
  ["show(Lng.Status)", ["Title", "Hi"]],
  ["Object.values(Lng)", []],
  ["Lng[name]", []],
  ["function show(l: { Title: string }) {} show(Lng)", []],
])("%s leaves %j unused", async (code, unused) => {
  const root = writeProject({ "lng.ts": CATALOG, "a.ts": `import { Lng } from "./lng"; function f() { ${code} }` });
  const { diagnostics } = await extractMessages(loadConfig(root), { findUnused: true });
  expect(diagnostics.map(({ code, message }) => `${code} ${/reads (\S+)\./.exec(message)[1]}`)).toEqual(
    unused.map((key) => `unused-message ${key}`),
  );
});
