/** Folders that tools own, at any depth. Other dot folders, such as Remix's `.server`, hold real sources. */
const TOOL_FOLDER =
  /^(node_modules|bower_components|\.(git|hg|svn|jj|angular|astro|cache|docusaurus|expo|netlify|next|nuxt|nx|output|parcel-cache|pnpm-store|react-router|svelte-kit|turbo|venv|vercel|vite|wrangler|yarn))$/;

/** Build output, but only beside a manifest: `src/build/` is a name like any other. */
const OUTPUT_FOLDER = /^(dist|build|out|out-tsc|coverage|storybook-static)$/;

const TEST_FOLDER = /^(tests?|e2e|cypress|__(tests?|mocks|fixtures|snapshots)__)$/;
const TEST_FILE = /\.(test|spec|test-d|e2e|cy|stories|story)\.(?=\w+$)/;

export function isSkippedFolder(name: string, besideManifest: boolean): boolean {
  return TOOL_FOLDER.test(name) || TEST_FOLDER.test(name) || (besideManifest && OUTPUT_FOLDER.test(name));
}

/** The part of a file's name for which it is skipped, such as `.test.`. */
export function skipMarkOf(name: string): string | undefined {
  return (TEST_FILE.exec(name) ?? /\.min\.(?=[cm]?js$)/.exec(name))?.[0];
}

export function isNamedLikeTest(file: string): boolean {
  return TEST_FILE.test(file) || file.split("/").some((name) => TEST_FOLDER.test(name));
}
