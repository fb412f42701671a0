import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject, runNode } from "@lngkit/test-kit";
import { expect, test } from "vitest";

// The corpus is made of GPL sources, so its script lives beside the checkout. Its first run downloads them.
const MAKE_CORPUS = path.resolve(CHECKOUT, "../shared/corpus/make-corpus.mjs");

const identities = (messages) =>
  messages.map(({ text, one, other, context }) => JSON.stringify({ text, one, other, context })).sort();

test.skipIf(!fs.existsSync(MAKE_CORPUS))(
  "a real monorepo gives exactly its messages",
  { timeout: 600_000 },
  async () => {
    const project = createProject();
    expect(await runNode([MAKE_CORPUS, "--out", project.path("corpus")], project.root)).toMatchObject({ status: 0 });

    const { status, stderr } = await project.run("extract", "--cwd", "corpus");
    expect(status, stderr).toBe(0);
    expect(stderr).toMatch(/more frozen-at-import warnings/);
    expect(stderr.split("\n").length).toBeLessThan(40);
    const { messages } = project.read("corpus/locales/translation.keys.json");
    expect(identities(Object.values(messages))).toEqual(identities(project.read("corpus/expected.json")));

    const first = project.snapshot("corpus/locales");
    expect(await project.run("extract", "--cwd", "corpus")).toMatchObject({ status: 0 });
    expect(project.snapshot("corpus/locales")).toEqual(first);
  },
);
