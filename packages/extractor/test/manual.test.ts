import fs from "node:fs";
import { expect, test } from "vitest";
import { extractFrom, SHOP } from "./project.ts";

test("the manual's calls are all collected", async () => {
  const page = fs.readFileSync(new URL("../../../docs/extraction.md", import.meta.url), "utf8");
  const { texts, problems } = await extractFrom({ ...SHOP, "src/examples.tsx": /```tsx\n(.*?)```/s.exec(page)[1] });
  expect(problems).toEqual([]);
  expect(texts).toEqual(
    ["Close", "Later", "Open", "Orders", "Pack", "Pay now", "Save draft", "Ship"].map((text) => `shop:${text}`),
  );
});
