import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

const read = (file) => fs.readFileSync(path.join(CHECKOUT, file), "utf8");
const pages = fs.readdirSync(path.join(CHECKOUT, "docs")).map((name) => `docs/${name}`);

test("the API page lists exactly what each entry exports", () => {
  const { exports } = JSON.parse(read("package.json"));
  const sections = read("docs/api.md")
    .split(/^## `lngkit/m)
    .slice(1);
  expect(sections).toHaveLength(Object.values(exports).filter((target) => /\.js$/.test(target)).length);
  for (const section of sections) {
    const entry = `.${section.slice(0, section.indexOf("`"))}`;
    const listed = section
      .match(/^\| `[^|]*|^Types:[^]*/gm)
      .join()
      .match(/(?<=`)\w+(?=`)/g);
    const [, exported] = /^export \{(.*)\};$/m.exec(read(exports[entry].replace(".js", ".d.ts")));
    expect(listed.sort(), entry).toEqual(exported.match(/\w+(?=\s*(,|$))/g).sort());
  }
});

test("every link leads to a file and a heading, and the README lists every page", () => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  for (const page of ["README.md", ...pages]) {
    for (const [link, target, anchor] of read(page)
      .replace(/```[^]*?```|`[^`\n]*`/g, "")
      .matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)) {
      const file = target ? path.posix.join(path.posix.dirname(page), target) : page;
      expect(fs.existsSync(path.join(CHECKOUT, file)), `${page} ${link}`).toBe(true);
      if (anchor) expect(anchorsOf(file), `${page} ${link}`).toContain(anchor);
    }
  }
  for (const page of pages) expect(read("README.md")).toContain(`](${page})`);
});

test("each command has an example in its help, and a section in the manual that names its options", async () => {
  const project = createProject();
  const { stdout } = await project.run("--help");
  const commands = stdout
    .split("Commands:")[1]
    .match(/(?<=^ {2})[a-z]+/gm)
    .filter((name) => name !== "help");
  expect(commands).toContain("extract");
  for (const command of commands) {
    const help = (await project.run(command, "--help")).stdout;
    expect(help).toContain(`$ lng ${command}`);
    const section = read("docs/commands.md")
      .split(/^## /m)
      .find((text) => text.startsWith(`\`lng ${command}\``));
    for (const option of help.split("Global Options")[0].match(/(?<=^ {2})--[a-z-]+/gm) ?? [])
      expect(section, command).toContain(option);
  }
});
