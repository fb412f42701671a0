import { closestName } from "./closest-name.ts";

export type MemberPath = (string | number)[];

type Report = (path: MemberPath, message: string) => void;

/** A value in the config. Reading it as the wrong type reports that and goes on, so one run lists every fault. */
export class ConfigValue {
  readonly value: unknown;
  readonly #path: MemberPath;
  readonly #report: Report;

  constructor(value: unknown, path: MemberPath, report: Report) {
    this.value = value;
    this.#path = path;
    this.#report = report;
  }

  /** Reports a problem, given as the rest of a sentence that starts with the value's name. */
  refuse(problem: string): undefined {
    const name = this.#path.map((member) => (typeof member === "number" ? `[${member}]` : `.${member}`)).join("");
    this.#report(this.#path, `${name ? `"${name.slice(1)}"` : "The config"} ${problem}`);
    return undefined;
  }

  text(expected: string): string | undefined {
    return typeof this.value === "string" && this.value.trim() ? this.value : this.refuse(`must be ${expected}.`);
  }

  list<T>(expected: string, read: (item: ConfigValue) => T | undefined): T[] | undefined {
    if (!Array.isArray(this.value)) return this.refuse(`must be a list of ${expected}.`);
    return this.value.flatMap((item, index) => read(this.#child(index, item)) ?? []);
  }

  members(expected: string): Map<string, ConfigValue> | undefined {
    const { value } = this;
    if (typeof value !== "object" || !value || Array.isArray(value)) return this.refuse(`must be ${expected}.`);
    return new Map(Object.entries(value).map(([name, member]) => [name, this.#child(name, member)]));
  }

  /** The members of an object that may have only the known ones. */
  fields<Name extends string>(expected: string, known: readonly Name[]): Map<Name, ConfigValue> | undefined {
    const members = this.members(expected);
    for (const [name, member] of members ?? []) {
      if (known.includes(name as Name)) continue;
      const meant = closestName(name, known);
      member.refuse(`is not a field. ${meant ? `Did you mean "${meant}"?` : `The fields are ${known.join(", ")}.`}`);
    }
    return members as Map<Name, ConfigValue> | undefined;
  }

  #child(member: string | number, value: unknown): ConfigValue {
    return new ConfigValue(value, [...this.#path, member], this.#report);
  }
}
