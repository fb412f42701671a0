/**
 * The usual spelling of a language tag (`pt_br` is `pt-BR`), or `undefined` for what is not one.
 * It leaves `Intl` out, whose aliases differ between hosts. The result is safe as a folder name.
 */
export function normalizeLanguage(tag: string): string | undefined {
  if (tag.length > 35 || !/^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i.test(tag)) return undefined;
  return tag
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(/(?<!-\w-.*)(?<=-)([a-z]{2}\b|[a-z](?=[a-z]{3}\b))/g, (letters) => letters.toUpperCase());
}

/** The test languages that `lng pseudo` writes. They never count as real ones. */
export const PSEUDO_LANGUAGES: readonly string[] = ["en-XA", "ar-XB"];
