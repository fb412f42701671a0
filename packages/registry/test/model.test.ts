import fc from "fast-check";
import { expect, test } from "vitest";
import { Model } from "./model.ts";

const CODE_CHANGES = ["edit", "edit", "move", "delete", "restore"] as const;
const DELIVERIES = ["translate", "translate", "translateElsewhere", "writeBack", "writeBack"] as const;
const RUNS = ["extract", "extract", "extract", "accept"] as const;

const step = fc.tuple(fc.constantFrom(...CODE_CHANGES, ...DELIVERIES, ...RUNS), fc.nat(29), fc.nat(29));

test("whatever happens in whatever order, no translation is lost and none is stale in silence", () => {
  expect.hasAssertions();
  const property = fc.property(fc.array(step, { maxLength: 100, size: "max" }), (steps) => {
    const model = new Model();
    model.extract();
    for (const [action, first, second] of steps) model[action](first, second);
    model.extract();
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
