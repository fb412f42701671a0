import fc from "fast-check";
import * as forms from "./forms.ts";

const HEAD = 'import { h, useCallback } from "preact/compat"; const fake = { text: (s: string) => s };';
const NAMESPACES = ["shop", "admin", "translation"];
const COMPILER_OPTIONS = { jsx: "react", jsxFactory: "h", jsxFragmentFactory: "h", paths: { "@/*": ["./src/*"] } };

/**
 * A monorepo with a number of trails, each from a catalog through files and statements to a message of its own.
 * `messages` has every `namespace:text`, with the `excuse` (code and marker) that may stand for it where it is hard.
 */
export function generateProgram(seed, { trails, hard }) {
  const program = new Program(seed);
  for (let count = 0; count < trails; count++) program.addTrail(hard && program.pick([true, false]));
  return program.finish();
}

class Program {
  files = {
    "package.json": { workspaces: ["packages/*"], dependencies: { preact: "1" } },
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
    "src/shop.ts": 'import { catalog } from "lngkit"; export const L = catalog("shop");',
    "src/admin.ts": 'import * as kit from "lngkit"; const NAME = "admin"; export const L = kit.catalog(NAME);',
    "src/translation.ts": 'export { Lng as L } from "lngkit";',
  };
  messages = [];
  packages = [];
  entries = [];
  count = 0;

  constructor(seed) {
    this.dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 5000 });
  }

  pick(options) {
    return options[this.dice.pop() % options.length];
  }

  /** Gives the names of a form a fresh number. */
  form(options) {
    const id = ++this.count;
    return [this.pick(options)].flat().map((part) => part.replaceAll("#", id));
  }

  specifier(file, importer = "src/") {
    if (!file.startsWith("src/")) return JSON.stringify(file);
    const name = file.slice(4);
    const spelt = this.pick([name, name.replace(/\.ts$/, ""), name.replace(/\.ts$/, ".js")]);
    return JSON.stringify((importer.startsWith("src/") ? this.pick(["./", "@/"]) : "../../src/") + spelt);
  }

  /** Adds a module that passes on the `L` of another, and gives its file or its package's specifier. */
  addBarrel(from) {
    const name = `b${++this.count}`;
    const kind = this.pick(["module", "module", "package", "commonjs"]);
    if (kind === "commonjs") {
      this.files[`src/${name}.cjs`] = fill(this.pick(forms.COMMON_JS), { FROM: this.specifier(from) });
      return `src/${name}.cjs`;
    }
    const base = kind === "package" ? `packages/${name}/${name}` : `src/${name}`;
    const specifiers = { FROM: this.specifier(from, base), SELF: `"./${name}"`, NEXT: `"./${name}-next"` };
    const [first, next] = this.pick(forms.BARRELS);
    this.files[`${base}.ts`] = fill(first, specifiers);
    if (next) this.files[`${base}-next.ts`] = fill(next, specifiers);
    if (kind === "module") return `${base}.ts`;
    const [subpath, target] = this.pick([
      [".", `./${name}.ts`],
      ["./*", "./*.ts"],
      [`./${name}`, { types: `./${name}.ts`, default: `./${name}.ts` }],
    ]);
    this.files[`packages/${name}/package.json`] = { name, exports: { [subpath]: target } };
    this.packages.push(name);
    return subpath === "." ? name : `${name}/${name}`;
  }

  /** A constant expression: [the import that it needs, its code, the texts that it can be]. */
  addMessage() {
    const id = ++this.count;
    const text = `M${id}`;
    const imported = (source, names, code) => () => {
      this.files[`src/c${id}.ts`] = source;
      return [`import ${names} from ${this.specifier(`src/c${id}.ts`)};`, code, [text]];
    };
    return this.pick([
      () => ["", `"${text}"`, [text]],
      () => ["", `\`M\${${id}}\``, [text]],
      () => ["", `("\\u004d" + ${id})`, [text]],
      () => ["", `(Math.random() < 2 ? "${text}" : "${text}b")`, [text, `${text}b`]],
      imported(`export const TEXT = "${text}";`, "{ TEXT }", "TEXT"),
      imported(`export default { a: ["${text}"] } as const;`, "texts", "texts.a[0]"),
      imported(`export enum Texts { A = "${text}" }`, "* as texts", "texts.Texts.A"),
    ])();
  }

  addTrail(hard) {
    const namespace = this.pick(NAMESPACES);
    let from = `src/${namespace}.ts`;
    const TYPE = `(typeof import(${this.specifier(from)}))["L"]`;
    let viaCommonJs = false;
    for (let hops = this.pick([0, 1, 2, 3]); hops > 0; hops--) {
      from = this.addBarrel(from);
      viaCommonJs ||= from.endsWith(".cjs");
    }
    const FROM = this.specifier(from);
    const [head, ...start] = this.form(forms.IMPORTS);
    let [body, CAT] = start;
    // What comes through `require` may have no type, which the steps that infer one cannot do without.
    const isUntyped = body.includes("require") || viaCommonJs;
    const step = (options) => {
      const [statements, next] = this.form(options);
      const given = options === forms.TYPED && isUntyped ? `(${CAT} as TYPE)` : CAT;
      body = fill(body, { BODY: fill(statements, { CAT: given }) });
      CAT = fill(next, { CAT });
    };
    const escapes = hard && this.pick([true, false]);
    for (let steps = this.pick([0, 1, 2, 3]); steps > 0; steps--) step(forms.ALIASES);
    if (this.pick([true, false, false])) step(forms.TYPED);
    if (escapes) step(forms.ESCAPES);
    if (this.pick([true, false])) step(forms.ALIASES);

    const [constants, MSG, texts] = this.addMessage();
    const [use, code] = hard && !escapes ? this.unreadableUse() : [this.readableUse(), "escaped-reference"];
    const marker = `/* trail ${++this.count} */`;
    const lookalike = fill(this.pick(forms.LOOKALIKES), { MSG: '"Lookalike"' });
    const file = `src/use${this.count}.tsx`;
    const lines = [HEAD, 'import { Lng } from "lngkit";', head, constants, "export async function run() {"];
    lines.push(fill(body, { BODY: fill(use, { CAT, MSG }) }), lookalike, "}");
    const source = fill(lines.join("\n"), { FROM, TYPE, HERE: marker });
    this.files[file] = source.replaceAll("\n", this.pick(["\n", "\r\n"]));
    this.entries.push(file);
    const excuse = hard ? { code, marker } : undefined;
    this.messages.push(...texts.map((text, index) => ({ id: `${namespace}:${text}`, runs: !index, file, excuse })));
  }

  readableUse() {
    const [before, CALL] = this.form(forms.CALLS);
    return `${before} ${fill(this.form(forms.SURROUNDINGS)[0], { CALL })}`;
  }

  unreadableUse() {
    const [statements, code] = this.form(forms.UNREADABLE);
    return [`\n${statements} HERE\n`, code];
  }

  finish() {
    const imports = this.entries.map((file, index) => `import { run as run${index} } from "./${file}";`);
    const calls = this.entries.map((_, index) => `await run${index}();`);
    this.files["main.ts"] = [...imports, "export async function main() {", ...calls, "}"].join("\n");
    return { files: this.files, messages: this.messages, packages: this.packages };
  }
}

function fill(template, parts) {
  return template.replace(/\b[A-Z]{3,4}\b/g, (name) => parts[name] ?? name);
}
