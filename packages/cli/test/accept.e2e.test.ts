import { expect, test } from "vitest";
import { editedShop } from "./edited-shop.ts";

test("extract tells of a suggestion until accept has applied it", async () => {
  const project = await editedShop();
  expect((await project.run("extract")).stdout).toMatch(
    /1 suggestion waiting.*\n.*shop:Save.*Speichern.*\n.*lng accept/,
  );
  expect(await project.run("accept")).toEqual({
    status: 0,
    stdout: 'Applied 1 suggestion:\n  de shop:Save  "Save!" -> "Speichern"\n',
    stderr: "",
  });
  expect(project.read("locales/de/shop.json")).toEqual({ A: "Nein", B: "Ja", Save: "Speichern" });
  expect(await project.run("extract", "--check", "--strict")).toMatchObject({
    status: 0,
    stdout: expect.not.stringContaining("suggestion"),
  });
});

test("the command in the warning confirms a translation", async () => {
  const project = await editedShop();
  await project.run("extract");
  project.edit("locales/de/shop.json", '""', '"Speichern!"');
  const [, command] = /run: lng (.*)/.exec((await project.run("extract")).stderr);
  expect(JSON.parse((await project.run(...command.split(" "), "--json")).stdout)).toMatchObject({
    ok: true,
    diagnostics: [],
    accepted: [{ key: "Save", action: "confirmed", translation: { text: "Speichern!" } }],
  });
});

test("an unknown key exits with 2, and a damaged file with 1", async () => {
  const project = await editedShop();
  expect(await project.run("accept", "Svae")).toMatchObject({
    status: 2,
    stderr: 'lng: error: There is no key "Svae". Did you mean "Save"?\n',
  });
  project.write("locales/de/shop.json", "{");
  expect(await project.run("accept")).toMatchObject({ status: 1, stderr: expect.stringContaining("invalid-file") });
});
