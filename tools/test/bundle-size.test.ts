import { expect, test } from "vitest";
import { BUDGET, bundleSizes } from "../bench/size.js";

test("a page loads at most 4 kB gzipped on top of i18next", async () => {
  const { added, alone } = await bundleSizes();
  expect(added).toBeLessThanOrEqual(BUDGET);
  // Sharing a file with i18next saves a little. Far more would mean that the runtime fell out of the bundle.
  expect(added).toBeGreaterThan(alone / 2);
});
