import { expect, test } from "vitest";
import { translatedShop } from "./translated-shop.ts";

test("every form is filled around intact placeholders and tags, in the namespace's own folder, once", async () => {
  const { project, json } = await translatedShop({ namespaces: { shop: { locales: "lib/locales" } } });
  expect((await json("pseudo")).changedFiles).toEqual(["lib/locales/ar-XB/shop.json", "lib/locales/en-XA/shop.json"]);
  expect(project.read("lib/locales/en-XA/shop.json")).toEqual({
    Hello: "[Ĥéļļó, {{name}}! ~~~~]",
    Items_one: "[Óñé íţéɱ ~]",
    Items_other: "[{{count}} íţéɱš ~~~]",
    Save: "[Šáṽé]",
    Terms: "[Ŕéáð ţĥé <link>ţéŕɱš</link> ~~~~~ ~~]",
  });
  const arabic = project.read("lib/locales/ar-XB/shop.json") as Record<string, string>;
  expect(Object.keys(arabic).filter((slot) => slot.startsWith("Items_"))).toHaveLength(6);
  expect(arabic.Items_few).toBe("\u200f{{count}} \u200f\u202eitems\u202c\u200f");
  expect(await json("pseudo")).toMatchObject({ ok: true, changedFiles: [] });
});

test.each([undefined, ["de", "en-XA", "ar-XB"]])(
  "other commands pass them by, with the languages %j",
  async (languages) => {
    const { project, json } = await translatedShop({ languages });
    await project.run("pseudo");
    project.write("locales/ar-XB/shop.json", "{ damaged");
    const before = project.snapshot("locales/en-XA");
    project.edit("src/lng.js", '"Save"', '"Send"');
    expect(await json("extract")).toMatchObject({ ok: true, languages: ["en", "de"] });
    expect(await json("check")).toMatchObject({ diagnostics: [], languages: ["de"] });
    expect((await json("status")).languages).toMatchObject([{ language: "de" }]);
    expect(project.text("locales/shop.archive.json")).not.toContain("-X");
    expect(project.snapshot("locales/en-XA")).toEqual(before);
    expect((await json("pseudo")).changedFiles).toHaveLength(2);
    expect(project.read("locales/en-XA/shop.json")).toMatchObject({ Save: "[Šéñð]" });
  },
);
