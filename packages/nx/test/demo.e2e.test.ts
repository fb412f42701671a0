import { CHECKOUT } from "@lngkit/test-kit";
import { expect, test } from "vitest";
import { runNx } from "./run-nx.ts";

test("the demo's registry is up to date through the plug-in", async () => {
  const { ok, output } = await runNx(CHECKOUT, ["run", "lng-registry:lng-extract", "--check", "--strict"]);
  expect(output).toContain("Everything is up to date.");
  expect(ok).toBe(true);
});
