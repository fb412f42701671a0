// Measures the finder on a corpus whose visible text is marked with Lng.text. docs/finder.md has the method.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { ts } from "ts-morph";
import { runnerImport } from "vite";

const USAGE = "Usage: node tools/measure-finder.js CORPUS PACKAGE... [--misses] [--sample N] [--seed N]";
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: "boolean" }, sample: { type: "string" }, seed: { type: "string", default: "1" } },
});
const [corpus, ...packages] = positionals;
if (packages.length === 0 || !packages.every((name) => fs.existsSync(path.join(corpus, "packages", name)))) {
  console.error(USAGE);
  process.exit(2);
}

const entry = path.join(import.meta.dirname, "../packages/rewrite/src/index.ts");
const { findText, parseSource } = (await runnerImport(entry)).module;

const results = packages.map((name) => ({ name, ...merged(sourcesOf(name).map(measure)) }));
const all = { name: "all", ...merged(results) };
if (options.misses) console.log(all.missed.join("\n"));
if (options.sample) console.log(sample(all.others, Number(options.sample), Number(options.seed)).join("\n"));
for (const { name, recovered, missed, others } of [...results, all]) {
  const marked = recovered.length + missed.length;
  const share = ((100 * recovered.length) / marked).toFixed(1);
  console.log(`${name}: ${recovered.length} of ${marked} recovered (${share}%), ${others.length} other findings`);
}

function sourcesOf(name) {
  const folder = path.join(corpus, "packages", name);
  const files = fs.readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.d)\.[jt]sx?$/.test(file));
  return files.sort().map((file) => path.join(folder, file));
}

function measure(file) {
  const { text, marks } = unmarked(file);
  const found = new Map(findText(parseSource(file, text)).map(({ node }) => [node.getStart(), node.getEnd()]));
  const describe = ([start, end]) =>
    `${path.basename(file)}: ${text.slice(Math.max(0, start - 90), start)}⟦${text.slice(start, end).slice(0, 90)}⟧`.replace(
      /\s+/g,
      " ",
    );
  const isFound = ([start, end]) => found.get(start) === end;
  return {
    recovered: marks.filter(isFound),
    missed: marks.filter((mark) => !isFound(mark)).map(describe),
    others: [...found].filter(([start, end]) => !marks.some(([a, b]) => a === start && b === end)).map(describe),
  };
}

/** The file with each plain `Lng.text("...")` turned into its string, and where those strings then are. */
function unmarked(file) {
  const source = ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  const marks = [];
  let text = "";
  let copied = 0;
  function visit(node) {
    const isCall = ts.isCallExpression(node) && node.expression.getText() === "Lng.text";
    if (!isCall || node.arguments.length !== 1 || !ts.isStringLiteralLike(node.arguments[0])) {
      return ts.forEachChild(node, visit);
    }
    const literal = node.arguments[0].getText();
    text += source.text.slice(copied, node.getStart());
    marks.push([text.length, text.length + literal.length]);
    text += literal;
    copied = node.getEnd();
  }
  visit(source);
  return { text: text + source.text.slice(copied), marks };
}

function merged(parts) {
  return Object.fromEntries(["recovered", "missed", "others"].map((key) => [key, parts.flatMap((part) => part[key])]));
}

function sample(items, size, seed) {
  const rest = [...items];
  return Array.from({ length: Math.min(size, items.length) }, (_, index) => {
    seed = (seed * 48271) % 2147483647;
    return `${index + 1}. ${rest.splice(seed % rest.length, 1)[0]}`;
  });
}
