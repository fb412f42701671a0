export { compareText } from "./compare.ts";
export { decodeText, decodeTextLoosely, encodingOf } from "./decode-text.ts";
export {
  compareDiagnostics,
  DiagnosticError,
  FILE_START,
  hasErrors,
  invalidFile,
  positionAt,
  type Diagnostic,
  type Position,
} from "./diagnostic.ts";
export { formExamples } from "./form-examples.ts";
export { formKey } from "./form-key.ts";
export { inlineKey, isInlineKey } from "./inline-key.ts";
export { normalizeLanguage, PSEUDO_LANGUAGES } from "./language-tag.ts";
export { messageId } from "./message-id.ts";
export { messageProblem, tagProblem } from "./message-problem.ts";
export {
  canonicalMessage,
  FORMS,
  formsOf,
  identityOf,
  isPlural,
  PLURAL_CATEGORIES,
  type Form,
  type KeyedMessage,
  type Message,
  type PluralCategory,
} from "./message.ts";
export { DEFAULT_NAMESPACE, isMemberName, isNamespace } from "./names.ts";
export { formsNeeded, pluralCategories } from "./plural-forms.ts";
export { tokenize, type Placeholder, type Tag, type Token } from "./template.ts";
export type * from "./snap-in-contracts.ts";
