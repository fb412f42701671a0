import { extract } from "@lngkit/commands";
import { createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

test("messages are found through useLng and through a prop of the type ReactCatalog", async () => {
  const project = createProject({
    "lng.ts": 'import { catalog } from "lngkit"; export const Lng = catalog("shop", {});',
    "title.tsx": `import type { ReactCatalog } from "lngkit/react";
      import type { Lng } from "./lng.ts";
      export const Title = ({ t }: { t: ReactCatalog<typeof Lng> }) => <h1>{t.text("Cart")}</h1>;`,
    "page.tsx": `import { useLng } from "lngkit/react";
      import { Lng } from "./lng.ts";
      import { Title } from "./title.tsx";
      export function Page() {
        const t = useLng(Lng);
        return <><Title t={t} />{t.rich("<b>Pay</b>", { b: <b /> })}</>;
      }`,
  });
  expect((await extract({ cwd: project.root })).diagnostics).toEqual([]);
  const texts = Object.values(project.read("locales/shop.keys.json").messages).map(({ text }) => text);
  expect(texts.sort()).toEqual(["<b>Pay</b>", "Cart"]);
});
