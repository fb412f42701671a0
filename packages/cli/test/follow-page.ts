import fs from "node:fs";
import path from "node:path";
import { CHECKOUT } from "@lngkit/test-kit";
import { expect } from "vitest";

/**
 * Does what a page says, block by block, and gives the commands that it ran. A `sh` block is run, and a `text` block is
 * part of its output. Any other block is the content of the file last named before a colon, or a `diff` of it, or
 * what it "becomes".
 */
export async function followPage(project, page) {
  const markdown = fs.readFileSync(path.join(CHECKOUT, "docs", page), "utf8");
  const commands = [];
  let file, output;
  for (const [, named, becomes, kind, body] of markdown.matchAll(
    /(?:`([^`\n]+)`( becomes)?:\n\n)?^```(\w+)\n(.*?)^```/gms,
  )) {
    file = named ?? file;
    if (kind === "sh") {
      for (const command of body.trim().split("\n")) {
        output = await run(project, command);
        commands.push(command);
      }
    } else if (kind === "text") expect(output).toContain(body);
    else if (kind === "diff") project.edit(file, side(body, "+"), side(body, "-"));
    else if (becomes) expect(project.text(file)).toBe(body);
    else project.write(file, body);
  }
  return commands;
}

function side(diff, without) {
  const lines = diff.split("\n").filter((line) => !line.startsWith(without));
  return lines.map((line) => line.slice(1)).join("\n");
}

/** npm is stood in for, so that the tests need no network. */
async function run(project, command) {
  if (command === "npm init -y") return project.write("package.json", { name: "first-steps", type: "commonjs" });
  if (/^npm install \S+\.tgz$/.test(command)) return project.install();
  const [, program, args, status] = /^(npx lng|node) (.*?)(?: # exits with (\d))?$/.exec(command);
  const result = await project[program === "node" ? "node" : "run"](...args.split(" "));
  expect(result, command).toMatchObject(status ? { status: Number(status) } : { status: 0, stderr: "" });
  return result.stdout;
}
