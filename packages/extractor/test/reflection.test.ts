import { formKey, formsNeeded } from "@lngkit/core";
import fc from "fast-check";
import { expect, test } from "vitest";
// eslint-disable-next-line @nx/enforce-module-boundaries -- the test compares the two sides
import * as lngkit from "../../runtime/src/index.ts";
import { SCALE, SEED } from "./generated/seeds.ts";
import { extractFrom } from "./project.ts";

// The arbitraries give source code, so that each side does its own reading of it.
const awkward = fc.constantFrom(..."\n\r\t\0\u2028\ufeff\ud800 .:$`\\\"'e\u0301é", "\r\n", "😀", "$t(a)", "%s");
const character = fc.string({ unit: "binary", minLength: 1, maxLength: 1 }).filter((each) => !/[{}<>]/.test(each));
const words = fc.string({ unit: fc.oneof(character, awkward), maxLength: 8 }).map((text) => `w${text}`);
const template = (text) =>
  `\`${text.replace(/[`\\$]/g, "\\$&").replace(/\p{Surrogate}/gu, (half) => JSON.stringify(half).slice(1, -1))}\``;
const literal = fc.oneof(
  words.map((text) => JSON.stringify(text)),
  words.map(template),
  words.map((text) => `${template(text)} + "a\\\nb {{name}}"`),
);
const fields = (required, optional) =>
  fc
    .record(Object.fromEntries([...required, ...optional].map((name) => [name, literal])), { requiredKeys: required })
    .map((record) => Object.entries(record).map(([name, code]) => `${name}: ${code}`));
const source = fc.oneof(
  literal,
  fields(["text"], ["context", "note"]).map((all) => `{ ${all} }`),
  fields(["one", "other"], ["zero", "few", "context"]).map((all) => `{ ${all} }`),
  fields(["one", "other"], ["two"]).map((all) => `{ ordinal: true, ${all} }`),
);

const rarely = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 30 }, { arbitrary: rare, weight: 1 });
const name = rarely(
  fc.oneof(
    fc.constantFrom("A", "B", "name", "length", "constructor", "toString", "404", "__proto__", "a b"),
    words.map((text) => text.replace(/[.:]/g, "")),
  ),
  fc.constantFrom("a.b", "a:b", "$a", "text", "rich", "then", ""),
);
const leaf = rarely(
  fc.oneof(
    literal,
    fc.tuple(fc.constantFrom("message", "rich"), source).map(([kind, code]) => `${kind}(${code})`),
  ),
  fc.constantFrom("1", "null", "undefined", "true", "() => 'a'", "new Map()", "/a/", "[, 'a']"),
);
const { tree } = fc.letrec((tie) => {
  const node = fc.oneof({ maxDepth: 3 }, leaf, leaf, tie("tree"));
  const members = fc.uniqueArray(fc.tuple(name, node), { maxLength: 4, selector: ([key]) => key });
  const written = (write) =>
    members.map((all) => all.map(([key, code]) => write(JSON.stringify(key), code)).join("\n"));
  const statics = written((key, code) => `static [${key}] = ${code};`);
  return {
    tree: fc.oneof(
      written((key, code) => `[${key}]: ${code},`).map((all) => `{ ${all} }`),
      written((key, code) => `[${key}]: ${code},`).map((all) => `{ ...{ ${all} }, Last: "z" }`),
      statics.map((all) => `class { ${all} static method() {} field = 1 }`),
      statics.map((all) => `class extends (class { static Inherited = "i" }) { ${all} }`),
      fc.array(node, { maxLength: 3 }).map((all) => `[${all}]`),
    ),
  };
});
const call = fc.tuple(fc.constantFrom("text", "rich"), source).map(([kind, code]) => `L.${kind}(${code}, {});`);
const declaration = fc.tuple(tree, fc.array(call, { maxLength: 3 }), fc.constantFrom("\n", "\r\n"));

test.each(Array.from({ length: SCALE }, (_, index) => SEED + index))(
  "the runtime and the extractor agree on keys, texts and refusals (seed %i)",
  async (seed) => {
    const cases = fc.sample(declaration, { seed, numRuns: 300 }).map(([code, calls, lineEnding], index) => {
      const namespace = `n${seed}-${index}`;
      const body = `const L = catalog("${namespace}", ${code});\nreturn () => {\n${calls.join("\n")}\n};`;
      return { namespace, body: body.replaceAll("\n", lineEnding), file: `${namespace}.js` };
    });
    const head = 'import { catalog, message, rich } from "lngkit";';
    const { messages, diagnostics } = await extractFrom(
      Object.fromEntries(cases.map(({ file, body }) => [file, `${head} function declare() { ${body} }`])),
    );
    const refused = new Set(cases.filter(({ body }) => !runs(body)));
    expect(refused.size).toBeGreaterThan(0);
    expect(refused.size).toBeLessThan(cases.length / 2);
    const exported = await lngkit.manager.export();

    for (const each of cases) {
      const codes = new Set(diagnostics.filter(({ file }) => file === each.file).map(({ code }) => code));
      expect([...codes], each.body).toEqual(refused.has(each) ? ["invalid-catalog"] : []);
      if (refused.has(each)) continue;
      const own = messages.filter(({ namespace }) => namespace === each.namespace);
      expect(new Map(flatten(exported[each.namespace] ?? {})), each.body).toEqual(new Map(own.flatMap(englishForms)));
    }
  },
);

function runs(body) {
  const declare = new Function("catalog", "message", "rich", body);
  try {
    declare(lngkit.catalog, lngkit.message, lngkit.rich)();
    return true;
  } catch {
    return false;
  }
}

function flatten(resources, prefix = "") {
  return Object.entries(resources).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

function englishForms({ key, message }) {
  return formsNeeded(message, "en").map((form) => [
    formKey(key, form, message.ordinal),
    message[form] ?? message.other,
  ]);
}
