import { createProject } from "@lngkit/test-kit";

const CODE = `import { catalog, message, rich } from "lngkit";
export const Lng = catalog("shop", {
  Save: "Save",
  Hello: "Hello, {{name}}!",
  Items: message({ one: "One item", other: "{{count}} items" }),
  Terms: rich("Read the <link>terms</link>"),
});
export const show = (name, count, link) => [Lng.Save, Lng.Hello({ name }), Lng.Items({ count }), Lng.Terms({ link })];
`;

/** An extracted project whose German is sound and complete. */
export async function translatedShop(config = {}) {
  const project = createProject({ "lngkit.config.json": { languages: ["de"], ...config }, "src/lng.js": CODE });
  await project.run("extract");
  project.write("locales/de/shop.json", {
    Hello: "Hallo, {{name}}!",
    Items_one: "Ein Artikel",
    Items_other: "{{count}} Artikel",
    Save: "Speichern",
    Terms: "Lies die <link>AGB</link>",
  });
  const json = async (...args: string[]) => JSON.parse((await project.run(...args, "--json")).stdout);
  return { project, json };
}
