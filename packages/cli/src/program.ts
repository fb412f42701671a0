import { Command, Option } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import type { Outcome } from "./outcome.ts";

/** Declares the commands. Each one's code is in `commands/`, and is loaded only when it runs. */
export function createProgram(report: (outcome: Outcome) => void): Command {
  const program = new Command("lng")
    .description("Keeps the messages in your code and their translations in step.")
    .version(manifest.version)
    .option("--cwd <dir>", "the project's folder (default: the working directory)")
    .option("--json", "print one JSON object")
    .addHelpText("after", examples("lng extract --cwd apps/shop"))
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: () => {} })
    .exitOverride();

  program
    .command("init")
    .description("write the config and a first catalog, and say what to do next")
    .option("--languages <tags...>", "the languages to translate into, as de,pl (default: ask, on a terminal)")
    .option("--source-language <tag>", "the language of the texts in the code (default: en)")
    .addHelpText("after", examples("lng init", "lng init --languages en,pl --source-language de"))
    .action(async (_, command: Command) => {
      const { runInit } = await import("./commands/init.ts");
      report(await runInit(command.optsWithGlobals()));
    });

  program
    .command("extract")
    .description("collect every message in the code and update the locales folder")
    .option("--check", "write nothing, and fail if a file would change")
    .option("--strict", "treat warnings as errors")
    .addOption(new Option("--watch", "run again after each change").conflicts("from"))
    .option("--no-cache", "neither read nor write the cache")
    .option("--from <files...>", "merge these files from lng scan")
    .addHelpText("after", examples("lng extract", "lng extract --watch", "lng extract --check --strict"))
    .action(async ({ watch }: { watch?: boolean }, command: Command) => {
      if (watch) {
        const { runWatch } = await import("./commands/watch.ts");
        return runWatch(command.optsWithGlobals(), report);
      }
      const { runExtract } = await import("./commands/extract.ts");
      report(await runExtract(command.optsWithGlobals()));
    });

  program
    .command("scan")
    .description("summarise one project's sources, for lng extract --from")
    .argument("<project>", "a folder, or the name of a package in the workspace")
    .requiredOption("--out <file>", "where to write the scan")
    .addHelpText("after", examples("lng scan packages/shop --out scans/shop.json"))
    .action(async (project: string, _, command: Command) => {
      const { runScan } = await import("./commands/scan.ts");
      report(await runScan({ ...command.optsWithGlobals<{ cwd?: string; out: string }>(), project }));
    });

  program
    .command("check")
    .description("find broken placeholders, tags and plural forms, and unused catalog members")
    .option("--complete", "also fail on untranslated messages and outdated files")
    .addHelpText("after", examples("lng check", "lng check --complete"))
    .action(async (_, command: Command) => {
      const { runCheck } = await import("./commands/check.ts");
      report(await runCheck(command.optsWithGlobals()));
    });

  program
    .command("status")
    .description("show progress by language and namespace")
    .option("--html <file>", "also write a page with a searchable table of what is left")
    .addHelpText("after", examples("lng status", "lng status --html status.html"))
    .action(async (_, command: Command) => {
      const { runStatus } = await import("./commands/status.ts");
      report(await runStatus(command.optsWithGlobals()));
    });

  program
    .command("pseudo")
    .description("write the test languages en-XA (accented, longer) and ar-XB (right to left)")
    .addHelpText("after", examples("lng pseudo", "lng extract && lng pseudo"))
    .action(async (_, command: Command) => {
      const { runPseudo } = await import("./commands/pseudo.ts");
      report(await runPseudo(command.optsWithGlobals()));
    });

  program
    .command("export")
    .description("write a file for translators: CSV, XLSX, XLIFF or PO")
    .requiredOption("--language <tags...>", "the language; for a sheet, one or several, as de,pl")
    .requiredOption("--out <file>", "where to write it")
    .option("--format <name>", "csv, xlsx, xliff, xliff2, po or a snap-in's (default: by the extension)")
    .option("--namespace <name>", "only this namespace (default: all)")
    .option("--untranslated", "only the messages that lack a translation")
    .addHelpText(
      "after",
      examples("lng export --language de,pl --out texts.xlsx", "lng export --language de --out de.xlf --untranslated"),
    )
    .action(async (_, command: Command) => {
      const { runExport } = await import("./commands/export.ts");
      report(await runExport(command.optsWithGlobals()));
    });

  program
    .command("import")
    .description("take the translations of a CSV, XLSX, XLIFF or PO file")
    .argument("<file>", "a file from lng export, or from another tool")
    .option("--language <tag>", "the file's language, or the one to take of several (default: as the file says)")
    .option("--format <name>", "csv, xlsx, xliff, xliff2, po or a snap-in's (default: by the extension)")
    .option("--dry-run", "write nothing, and report what would happen")
    .addHelpText("after", examples("lng import texts.xlsx --dry-run", "lng import django.po --language ru"))
    .action(async (file: string, _, command: Command) => {
      const { runImport } = await import("./commands/import.ts");
      report(await runImport({ ...command.optsWithGlobals(), file }));
    });

  program
    .command("accept")
    .description("apply suggestions and confirm translations, after a text was edited")
    .argument("[keys...]", "as Cart.Empty or shop:Cart.Empty (default: all)")
    .option("--language <tag>", "only this language (default: all)")
    .addHelpText("after", examples("lng accept", "lng accept Cart.Empty --language de"))
    .action(async (keys: string[], _, command: Command) => {
      const { runAccept } = await import("./commands/accept.ts");
      report(await runAccept({ ...command.optsWithGlobals(), keys }));
    });

  program
    .command("find")
    .description("list text that people will see and that bypasses the catalog")
    .argument("[paths...]", "files and folders (default: the whole project)")
    .option("--baseline <file>", "report only what this file does not hold (default: lngkit.baseline.json, if present)")
    .option("--update-baseline", "accept today's findings, by writing them to the baseline")
    .addHelpText("after", examples("lng find", "lng find src/checkout", "lng find --update-baseline"))
    .action(async (paths: string[], _, command: Command) => {
      const { runFind } = await import("./commands/find.ts");
      report(await runFind({ ...command.optsWithGlobals(), paths }));
    });

  program
    .command("wrap")
    .description("rewrite hard-coded text to messages")
    .argument("[paths...]", "files and folders (default: the whole project)")
    .option("--to-catalog", "move the texts into the catalog, in place of Lng.text")
    .option("--catalog <file>", "the catalog for files that import none (default: the nearest)")
    .option("--dry-run", "write nothing, and show a diff")
    .addHelpText("after", examples("lng wrap --dry-run", "lng wrap src/cart --to-catalog"))
    .action(async (paths: string[], _, command: Command) => {
      const { runWrap } = await import("./commands/wrap.ts");
      report(runWrap({ ...command.optsWithGlobals(), paths }));
    });

  program
    .command("plugins")
    .description("list the config's snap-ins, without running them")
    .addHelpText("after", examples("lng plugins", "lng plugins --json"))
    .action(async (_, command: Command) => {
      const { runPlugins } = await import("./commands/plugins.ts");
      report(runPlugins(command.optsWithGlobals()));
    });

  return program;
}

function examples(...lines: string[]): string {
  return ["\nExamples:", ...lines.map((line) => `  $ ${line}`)].join("\n");
}
