import { createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };

const APP = 'import { Lng } from "lngkit"; export const save = () => Lng.text("Save");';

test("--version and --help", async () => {
  const project = createProject();
  expect(await project.run("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  for (const args of [["--help"], ["extract", "--help"]]) {
    expect(await project.run(...args)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/--json.*\$ lng extract/s),
    });
  }
});

test.each([
  ["--cwd", "app", "--json", "extract"],
  ["extract", "--cwd", "app", "--json"],
])("takes %s %s %s %s", async (...args) => {
  const project = createProject({ "app/a.ts": APP });
  expect(JSON.parse((await project.run(...args)).stdout)).toMatchObject({ ok: true, diagnostics: [] });
  expect(project.read("app/locales/translation.keys.json")).toMatchObject({ namespace: "translation" });
});

test.each([
  [[], "invalid-arguments", /name a command/],
  [["extrakt"], "invalid-arguments", /Did you mean extract/],
  [["extract", "--chek"], "invalid-arguments", /Did you mean --check/],
  [["extract", "--cwd", "absent"], "cannot-run", /absent does not exist/],
  [["extract", "--cwd", "typo"], "invalid-file", /Did you mean "languages"/],
])("%j cannot run, and says why as text and as JSON", async (args, code, message) => {
  const project = createProject({ "typo/lngkit.config.json": { langs: [], langauges: [] } });
  const [text, json] = await Promise.all([project.run(...args), project.run("--json", ...args)]);
  expect(text).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(text.stderr).not.toMatch(/^\s+at /m);
  expect(json.status).toBe(2);
  expect(JSON.parse(json.stdout).diagnostics).toContainEqual(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});
