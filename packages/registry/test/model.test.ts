import fs from "node:fs";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { Model } from "./model.ts";

const CODE_CHANGES = ["edit", "edit", "move", "delete", "restore"] as const;
const DELIVERIES = ["translate", "translate", "translateElsewhere", "writeBack", "writeBack"] as const;
const RUNS = ["extract", "extract", "extract", "accept"] as const;

const step = fc.tuple(fc.constantFrom(...CODE_CHANGES, ...DELIVERIES, ...RUNS), fc.nat(29), fc.nat(29));

test("whatever happens in whatever order, no translation is lost and none is stale in silence", async () => {
  // Nothing crashes here, and waiting for the disk would take most of the time.
  const sync = vi.spyOn(fs, "fsyncSync").mockImplementation(() => {});
  onTestFinished(() => sync.mockRestore());
  expect.hasAssertions();
  const property = fc.asyncProperty(fc.array(step, { maxLength: 60, size: "max" }), async (steps) => {
    const model = new Model();
    await model.extract();
    for (const [action, first, second] of steps) await model[action](first, second);
    await model.extract();
  });
  await fc.assert(property, {
    seed: Number(process.env.MODEL_SEED ?? 1),
    numRuns: Number(process.env.MODEL_RUNS ?? 100),
  });
});
