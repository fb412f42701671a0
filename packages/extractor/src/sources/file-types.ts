const SCRIPT = /\.[cm]?[jt]s$|\.[jt]sx$/;
const COMPONENT = /\.(vue|svelte|astro|mdx|marko|gjs|gts)$/;

export function isScript(file: string): boolean {
  return SCRIPT.test(file);
}

/** A file that holds code among other things, and needs a reader. */
function isComponent(file: string): boolean {
  return COMPONENT.test(file);
}

/** `extensions` are those of the reader snap-ins. */
export function isSource(file: string, extensions: readonly string[] = []): boolean {
  return isScript(file) || isComponent(file) || extensions.some((extension) => file.endsWith(extension));
}
