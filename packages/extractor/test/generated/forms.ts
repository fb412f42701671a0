// The pieces of generated programs. `CAT` stands for a catalog, `MSG` for a message, `FROM` for a specifier, `BODY` for
// statements, and `#` for a number that keeps names apart.

/** How a file gets the export `L` of another: [head of the file, statements around BODY, the catalog]. */
export const IMPORTS = [
  ["import { L as i# } from FROM;", "BODY", "i#"],
  ['import { "L" as i# } from /* here */ FROM;', "BODY", "i#"],
  ["import * as i# from FROM;", "BODY", "i#.L"],
  ["import * as i# from FROM; const { L: j# } = i#;", "BODY", "j#"],
  ["", "const { L: i# } = await import(FROM); BODY", "i#"],
  ["", "await import(FROM).then(async (i#) => { BODY });", "i#.L"],
  ["", "await import(FROM).then((m) => m.L).then(async (i#) => { BODY });", "i#"],
  ["", "const i# = await import(FROM).catch((error) => { throw error }).finally(() => {}); BODY", "i#.L"],
  ["", "const [, i#] = await Promise.all([0, import(FROM)]); BODY", "i#.L"],
  ["", "const i# = require(FROM); BODY", "i#.L"],
];

/** Files that pass `L` on. `NEXT` is the specifier of the second file, and `SELF` that of the first. */
export const BARRELS = [
  ["export * from FROM;"],
  ["export { L } from FROM;"],
  ["import { L as a } from FROM; export const L = a;"],
  ["import * as a from FROM; export const { L } = a;"],
  ["export * from NEXT;", "export * from SELF; export * from FROM;"],
  ["export { default as L } from NEXT;", "export { L as default } from FROM;"],
  ["import a from NEXT; export { a as L };", "import { L } from FROM; export default L;"],
  ["import { ui } from NEXT; export const L = ui.L;", "export * as ui from FROM;"],
  ["import get from NEXT; export const L = get();", "import { L } from FROM; export default function () { return L }"],
];

export const COMMON_JS = [
  "exports.L = require(FROM).L;",
  "module.exports = { L: require(FROM).L };",
  "const { L } = require(FROM); module.exports.L = L;",
];

/** Steps that bindings can follow: [statements around BODY, the catalog]. */
export const ALIASES = [
  ["const a# = CAT; BODY", "a#"],
  ["const b# = CAT; let a# = b#; a# = b#; BODY", "a#"],
  ["const { x: [, a#] } = { x: [0, CAT] as const }; BODY", "a#"],
  ["const { x: a# = CAT } = {} as { x?: never }; BODY", "a#"],
  ["const { y: y#, ...a# } = { y: 1, x: CAT }; BODY", "a#.x"],
  ["const a# = { ...{ x: CAT } }; BODY", 'a#["x"]'],
  ["const a# = { get x() { return CAT }, set x(_) {} }; BODY", "a#.x"],
  ["const a# = Object.freeze({ x: CAT }); BODY", "a#.x"],
  ["const a# = Object.assign({}, { x: CAT }); BODY", "a#.x"],
  ["const a# = () => CAT; BODY", "a#()"],
  ["BODY function a#() { return CAT }", "a#()"],
  ["class A# { static x = CAT } class B# extends A# {} BODY", "B#.x"],
  ["for (const a# of [CAT]) { BODY }", "a#"],
  ["for (const a# of Object.values({ x: CAT })) { BODY }", "a#"],
  ["BODY", "(Math.random() < 2 ? CAT : undefined)!"],
  ["BODY", "(0, CAT)"],
];

/** Steps that take a type. `TYPE` is the catalog's. */
export const TYPED = [
  ["async function f#(p#: TYPE) { BODY } await f#(CAT);", "p#"],
  ["const f# = async ({ x: p# }: { x: TYPE }) => { BODY }; await f#({ x: CAT });", "p#"],
  ["async function f#<T extends TYPE>(p#: T) { BODY } await f#(CAT);", "p#"],
  ["const C# = async (p#: { x: TYPE }) => { BODY }; await (<C# x={CAT} />);", "p#.x"],
  ["class C# { x = CAT } const p# = new C#(); BODY", "p#.x"],
  ["class C# { constructor(readonly x: TYPE) {} } const p# = new C#(CAT); BODY", "p#.x"],
  ["class C# { get x() { return CAT } } const p# = new C#(); BODY", "p#.x"],
  ['const p# = new Map<string, TYPE>(); p#.set("x", CAT); BODY', 'p#.get("x")!'],
  ["await Promise.all([CAT].map(async (p#) => { BODY }));", "p#"],
];

/** Steps that may end the trail. `HERE` marks the line on which that must be reported. */
export const ESCAPES = [
  ["async function f#(p#: any) { BODY }\nawait f#(CAT); HERE\n", "p#"],
  ["async function f#(p#) { BODY }\nawait f#({ x: [CAT] }); HERE\n", "p#.x[0]"],
  ["const C# = async (p#: any) => { BODY };\nawait (<C# x={CAT} />); HERE\n", "p#.x"],
  ["\n(globalThis as any).g# = CAT; HERE\nBODY", "(globalThis as any).g#"],
  ["const p#: any = {};\np#.x = CAT; HERE\nBODY", "p#.x"],
  ["const p#: any = {};\nObject.assign(p#, { x: CAT }); HERE\nBODY", "p#.x"],
  ["const p#: any[] = [];\np#.push(CAT); HERE\nBODY", "p#[0]"],
  ["const p# = new Map();\np#.set(1, CAT); HERE\nBODY", "p#.get(1)"],
  ["try {\nthrow CAT; HERE\n} catch (p#) { BODY }", "p#"],
  ["\nclass C# { x: any = CAT } HERE\nBODY", "new C#().x"],
];

/** [statements before, the call] */
export const CALLS = [
  ["", "CAT.text(MSG)"],
  ["", "CAT.rich(MSG)"],
  ["", 'CAT?.["text"]?.(MSG)'],
  ["", 'CAT.text({ text: MSG, note: "n" })'],
  ["const { text: t# } = CAT;", "t#(MSG)"],
  ["const t# = (s: string) => CAT.text(s);", "t#(MSG)"],
  ["function t#(s: string): string; function t#(...all: [string]) { return CAT.text(...all) }", "t#(MSG)"],
  ["const t# = (n: number, text: string) => CAT.text({ text }); const u# = (s: string) => t#(1, s);", "u#(MSG)"],
  ["const t# = { say(s: string) { return CAT.text(s) } };", "t#.say(MSG)"],
  ["const t# = useCallback((s: string) => CAT.text(s), [CAT]);", "t#(MSG)"],
];

/** Calls that cannot be read: [statements, the diagnostic's code]. */
export const UNREADABLE = [
  ["[MSG].map(CAT.text);", "escaped-reference"],
  ["CAT.text.call(null, MSG);", "escaped-reference"],
  ["const t# = (s: string) => CAT.text(s); [MSG].forEach(t#);", "escaped-reference"],
  ["CAT.text(String(MSG));", "dynamic-message"],
  ["let s# = MSG; s# += ''; CAT.text(s#);", "dynamic-message"],
  ["const s# = ['other']; s#.unshift(MSG); CAT.text(s#[0]);", "dynamic-message"],
];

/** The syntax around a call. Each runs `CALL`. */
export const SURROUNDINGS = [
  "CALL;",
  "void `a${CALL}b`;",
  "String.raw`${CALL}`;",
  "<b title={CALL} />;",
  "<>{[<i {...{ a: CALL }} />]}</>;",
  "({ [String(CALL)]: 1 });",
  "(({ a = CALL }) => a)({});",
  "new (class { a = CALL })();",
  "(class { static { CALL } });",
  "(class extends (CALL, Object) {});",
  "[...(function* () { yield CALL })()];",
  "switch (0 as unknown) { case CALL: }",
  "x#: do { if (CALL) break x# } while (false);",
  "for (let i = 0; i < 1; i++, CALL);",
  "try { throw CALL } catch {} finally {}",
  "let v#; v# ??= CALL satisfies unknown;",
  "typeof CALL === 'string' && /[/'\"]/.test('');",
  "({ get a() { return CALL } }).a;",
  "console.assert(true, CALL);",
];

/** These must give nothing, though `Lng` is a real catalog outside them. */
export const LOOKALIKES = [
  "{ const Lng = fake; Lng.text(MSG); }",
  "((Lng) => Lng.text(MSG))(fake);",
  "(({ Lng }) => Lng.text(MSG))({ Lng: fake });",
  "try { throw fake } catch (Lng) { Lng.text(MSG) }",
  "for (const Lng of [fake]) Lng.text(MSG);",
  "(() => { { var Lng = fake } Lng.text(MSG) })();",
  "({ Lng: fake }).Lng.text(MSG);",
  "{ const catalog = (_) => fake; catalog('shop').text(MSG); }",
  "/* Lng.text(MSG) */ `Lng.text(MSG)`;",
];
