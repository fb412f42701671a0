import { createProject } from "@lngkit/test-kit";

const source = (tree: object) =>
  `import { catalog } from "lngkit";\nexport const Lng = catalog("shop", ${JSON.stringify(tree)});`;

/** A translated project in whose code two keys have since swapped their texts, and a third was edited. */
export async function editedShop() {
  const project = createProject({
    "lngkit.config.json": { languages: ["en", "de"] },
    "src/lng.ts": source({ A: "Yes", B: "No", Save: "Save" }),
  });
  await project.run("extract");
  project.write("locales/de/shop.json", { A: "Ja", B: "Nein", Save: "Speichern" });
  project.write("src/lng.ts", source({ A: "No", B: "Yes", Save: "Save!" }));
  return project;
}
