import type { Node } from "ts-morph";

/** A piece of text that people will see, and that bypasses the catalog. */
export interface Finding {
  /**
   * A `JsxText`, or a whole string expression: a literal, a template, or the outermost `+` of a concatenation. Each
   * branch of a conditional is a finding of its own.
   */
  node: Node;
  /** As people see it, with `{{…}}` for each part that varies. */
  text: string;
}
