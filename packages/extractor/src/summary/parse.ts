import { parseSync, rawTransferSupported, type ParserOptions, type Program } from "oxc-parser";
import type { Code } from "../sources/code.ts";
import { overflowsParser } from "./nesting.ts";

/** Raw transfer is three times as fast as JSON, but takes longer to start than a few files take to parse. */
const RAW_TRANSFER_FROM = 150_000;
let parsed = 0;

/** The syntax tree of a source file. Throws a `parse-error`, or a `RangeError` for code that is nested too deeply. */
export function parse(code: Code): Program {
  const { file, text: source } = code;
  parsed += source.length;
  const rawTransfer = parsed > RAW_TRANSFER_FROM && rawTransferSupported();
  const options: ParserOptions = { lang: code.language, preserveParens: false, rawTransfer };
  if (overflowsParser(source, options)) throw new RangeError("The parser's stack would overflow");
  const asModule = parseSync(file, source, { ...options, sourceType: "module" });
  const [error] = asModule.errors;
  if (!error) return asModule.program;
  // A script may hold what a module may not: `return` at the top, `await` as a name, `<!--`.
  const asScript = parseSync(file, source, { ...options, sourceType: "commonjs" });
  if (asScript.errors.length === 0) return asScript.program;
  throw code.parseError(
    code.offsetInFile(error.labels[0]?.start ?? 0),
    `${error.message.replace(/\.$/, "")}. Mend the syntax`,
  );
}
