import type { Reader } from "@lngkit/core";
import { ProjectCompiler } from "./readers/compiler.ts";
import type { SnapIn } from "./snap-in.ts";

/**
 * The snap-ins that ship inside lngkit, which `plugins` names as `lngkit/<name>`. Each imports its code lazily.
 * Only the tools reach this list, so none of it is bundled with the runtime.
 */
export function builtIn(root: string): SnapIn[] {
  return [
    frameworkReader(root, "vue", "Vue components", async () => (await import("./readers/vue.ts")).vueReader),
    frameworkReader(
      root,
      "svelte",
      "Svelte components",
      async () => (await import("./readers/svelte.ts")).svelteReader,
    ),
  ];
}

function frameworkReader(
  root: string,
  framework: string,
  title: string,
  load: () => Promise<(compiler: ProjectCompiler) => Reader>,
): SnapIn {
  const compiler = new ProjectCompiler(root, framework);
  return {
    info: { name: `lngkit/${framework}`, title, provides: ["reader"] },
    import: async () => ({ reader: (await load())(compiler) }),
    // The cache knows lngkit's own version.
    fingerprint: () => "built-in",
    fingerprintFor: (file) => compiler.versionFor(file),
  };
}
