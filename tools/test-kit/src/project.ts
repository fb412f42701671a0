import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { CHECKOUT, LNG, runNode, type Run } from "./run-node.ts";

/** Text and bytes are written as they are, and anything else as JSON. */
type Content = string | Uint8Array | object;

/** Makes a project in a temporary folder, which is removed when the test ends. */
export function createProject(files: Record<string, Content> = {}): TestProject {
  const project = new TestProject();
  onTestFinished(() => fs.rmSync(project.root, { recursive: true, force: true }));
  for (const [file, content] of Object.entries(files)) project.write(file, content);
  return project;
}

export class TestProject {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "lngkit-test-")));

  path(file: string): string {
    return path.join(this.root, file);
  }

  write(file: string, content: Content): void {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), isRaw ? content : JSON.stringify(content, null, 2));
  }

  edit(file: string, before: string, after: string): void {
    const text = this.text(file);
    if (!text.includes(before)) throw new Error(`${file} does not contain ${before}`);
    this.write(
      file,
      text.replace(before, () => after),
    );
  }

  text(file: string): string {
    return fs.readFileSync(this.path(file), "utf8");
  }

  read(file: string): unknown {
    return JSON.parse(this.text(file));
  }

  /** The text of every file below a folder, to tell whether a run changed any. */
  snapshot(folder: string): Record<string, string> {
    if (!fs.existsSync(this.path(folder))) return {};
    const names = fs.readdirSync(this.path(folder), { recursive: true, encoding: "utf8" });
    const files = names.map((name) => path.join(folder, name)).filter((file) => fs.statSync(this.path(file)).isFile());
    return Object.fromEntries(files.map((file) => [file, this.text(file)]));
  }

  /** Runs the built `lng` in the project. */
  run(...args: string[]): Promise<Run> {
    return runNode([LNG, ...args], this.root);
  }

  /** Runs a program of the project, with `lngkit` installed. */
  node(...args: string[]): Promise<Run> {
    this.install();
    return runNode(args, this.root);
  }

  /** Links the built `lngkit` and its `i18next` into the project. */
  install(): void {
    if (fs.existsSync(this.path("node_modules/lngkit"))) return;
    fs.mkdirSync(this.path("node_modules"), { recursive: true });
    fs.symlinkSync(CHECKOUT, this.path("node_modules/lngkit"), "junction");
    fs.symlinkSync(path.join(CHECKOUT, "node_modules/i18next"), this.path("node_modules/i18next"), "junction");
  }
}
