import fs from "node:fs";
import path from "node:path";
import { decodeTextLoosely } from "@lngkit/core";
import { projectPath } from "@lngkit/project";
import { hashOf } from "../cache/hash.ts";
import { FOLDER, MISSING, stampOf } from "../cache/stamp.ts";

type Question = "kind" | "real" | "text";

/** The disk as resolving imports sees it. Each look is noted, so that a later run can tell whether the answers hold. */
export class Disk {
  readonly root: string;
  private readonly probes: Map<string, string>;

  constructor(root: string, probes: Map<string, string>) {
    this.root = root;
    this.probes = probes;
  }

  /** The files that were read. */
  get read(): string[] {
    return [...this.probes.keys()].flatMap((probe) => (probe.startsWith("text ") ? probe.slice(5) : []));
  }

  isFile(file: string): boolean {
    return this.probe("kind", file) === "file";
  }

  isFolder(file: string): boolean {
    return this.probe("kind", file) === FOLDER;
  }

  /** The path with its links followed, relative to the root. */
  realPath(file: string): string {
    return this.probe("real", file);
  }

  text(file: string): string | undefined {
    const text = this.textOf(file);
    this.probes.set(`text ${file}`, text === undefined ? MISSING : hashOf(text));
    return text;
  }

  isAsProbed(): boolean {
    return [...this.probes].every(
      ([probe, answer]) => this.answer(probe.slice(0, 4) as Question, probe.slice(5)) === answer,
    );
  }

  private probe(question: Question, file: string): string {
    const probe = `${question} ${file}`;
    const answer = this.probes.get(probe) ?? this.answer(question, file);
    this.probes.set(probe, answer);
    return answer;
  }

  private answer(question: Question, file: string): string {
    if (question === "text") {
      const text = this.textOf(file);
      return text === undefined ? MISSING : hashOf(text);
    }
    const absolute = path.resolve(this.root, file);
    const stamp = stampOf(absolute);
    if (question === "kind") return stamp === MISSING || stamp === FOLDER ? stamp : "file";
    return stamp === MISSING ? file : projectPath(fs.realpathSync(this.root), fs.realpathSync(absolute));
  }

  private textOf(file: string): string | undefined {
    try {
      return decodeTextLoosely(fs.readFileSync(path.resolve(this.root, file)));
    } catch {
      return undefined;
    }
  }
}
