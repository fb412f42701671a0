export type { Finding } from "./finding.ts";
export { findText } from "./find/find-text.ts";
export { parseSource } from "./find/parse-source.ts";
export { syntaxErrorOf } from "./find/syntax-error.ts";
export { mayBeMember } from "./find/may-be-member.ts";
export { planWrap } from "./wrap/plan-wrap.ts";
