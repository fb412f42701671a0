/**
 * What one file says about catalogs, with no knowledge of any other file.
 * It is plain JSON, so it can be cached and sent between threads and machines.
 */
export interface Summary {
  /** The variables that `exports` and `uses` reach, by id. */
  bindings: Record<number, Binding>;
  exports: [name: string, value: Value][];
  /** The modules of `export *`. */
  stars: Value[];
  /** The values of `module.exports =` and `export =`. */
  wholes: Value[];
  commonJs: boolean;
  uses: Use[];
}

export interface Binding {
  /** Everything that is ever assigned. */
  value: Value;
  /** The variable or one of its members is written to, so it holds no constant. */
  changes: boolean;
}

/** An expression, cut down to what can hold a catalog or a constant. */
export type Value =
  | { is: "unknown" }
  | { is: "undefined" }
  | Constant
  | { is: "sum"; parts: Value[] }
  | { is: "either"; options: Value[] }
  | { is: "member"; of: Value; name: Value }
  | { is: "call"; callee: Value; args: Value[] }
  | { is: "spread"; of: Value }
  | { is: "module"; specifier: string; required?: true }
  | { is: "own-module" }
  | Reference
  | ObjectValue
  | FunctionValue
  | Parameter
  | Typed;

export interface Constant {
  is: "constant";
  value: string | number | boolean | null;
}

export interface Reference {
  is: "binding";
  id: number;
}

/** An object, an array, an enum, a namespace, or the static side of a class. */
export interface ObjectValue {
  is: "object";
  start: number;
  members: Member[];
  array?: true;
}

export interface Member {
  /** Absent for a spread, and for an array's element. */
  name?: Value;
  value: Value;
  start: number;
  /** Reflection does not see it: a static method, or a private field. */
  hidden?: true;
  /** TypeScript gives this text the type `string`. */
  widened?: true;
}

/** A function is named by the offset at which it starts. */
export interface FunctionValue {
  is: "function";
  start: number;
  returns: Value;
}

export interface Parameter {
  is: "parameter";
  owner: number;
  index: number;
  rest?: true;
}

/** What the type checker knows of an expression. */
export interface Typed {
  is: "typed";
  holds: Held[];
}

/** A catalog or a `text` function, and the members that lead to it. */
export interface Held {
  path: string[];
  what: "catalog" | "text" | "rich";
  /** `null` where a type leaves it open. */
  namespace: string | null;
}

/** The type checker's findings for a file, by `start:end`. */
export type TypedSpans = Record<string, Held[]>;

export interface Span {
  start: number;
  end: number;
}

export type Use = Call | Read | Escape | TypeQuery;

export interface Call extends Span {
  kind: "call";
  value: Value;
  args: Value[];
  firstArgument: Span | undefined;
  /** The functions whose parameters are among the arguments. */
  forwards: number[];
  /** Its result is not followed, so a catalog in it escapes. */
  dropsResult?: true;
  atImport: boolean;
}

/** A member is read. */
export interface Read extends Span {
  kind: "read";
  value: Value;
  atImport: boolean;
}

/** A value goes where bindings do not follow it: into an argument, a prop or a field. */
export interface Escape extends Span {
  kind: "escape";
  value: Value;
  /** The function that it is passed to. */
  into?: Value;
}

/** A type is made from the value, so a catalog may arrive in this file by type. */
export interface TypeQuery extends Span {
  kind: "type";
  value: Value;
}

/** Stands for the specifier of `import(name)`. */
export const DYNAMIC_SPECIFIER = "";

/** Stands for the origin of an `Lng` that its file never declares, as with a framework's auto-imports. */
export const UNDECLARED_SPECIFIER = "\0";
