import path, { posix } from "node:path";
import picomatch from "picomatch";
import { asManifest, type Manifest, type ProjectFiles } from "./project-files.ts";

/** The root, a package of the workspace, or an Nx project. */
export interface Package {
  folder: string;
  name: string;
  manifest: Manifest;
  /** Ranges by name, of every kind. */
  dependencies: Manifest;
  sources: string[];
  viteConfig: string | undefined;
}

/** The globs of npm's, yarn's or pnpm's workspace. */
export function workspaceGlobs(files: ProjectFiles): string[] {
  const { workspaces } = files.manifest("package.json");
  const listed = [Array.isArray(workspaces) ? workspaces : asManifest(workspaces).packages].flat();
  return [...listed.filter((glob) => typeof glob === "string"), ...pnpmGlobs(files.text("pnpm-workspace.yaml"))]
    .map((glob) => glob.replace(/^(!?)\.\//, "$1").replace(/\/$/, ""))
    .filter((glob) => !/^!?$/.test(glob));
}

/** One list of strings, in YAML's block or flow style, is all that is needed of the file. */
function pnpmGlobs(yaml: string): string[] {
  const list = /^packages:(.*(?:\r?\n(?!\w).*)*)/m.exec(yaml.replace(/(^|[ \t])#.*/gm, ""))?.[1] ?? "";
  return [...list.matchAll(/"(.*?)"|'(.*?)'|[^\s,[\]-][^\s,[\]]*/g)].map(
    ([plain, double, single]) => double ?? single ?? plain,
  );
}

/** The root comes first. `projects` are the folders with a manifest, each ending with a slash. */
export function packagesOf(files: ProjectFiles, projects: Set<string>, sources: string[]): [Package, ...Package[]] {
  const globs = workspaceGlobs(files);
  const ignore = globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
  const isListed = picomatch(
    globs.filter((glob) => !glob.startsWith("!")),
    { ignore },
  );
  const members = [...projects]
    .map((prefix) => prefix.slice(0, -1))
    .filter((folder) => folder && (isListed(folder) || (files.has("nx.json") && files.has(`${folder}/project.json`))));
  const sourcesByProject = new Map<string, string[]>();
  for (const file of sources) {
    let folder = posix.dirname(file);
    while (folder !== "." && !projects.has(`${folder}/`)) folder = posix.dirname(folder);
    if (!sourcesByProject.get(folder)?.push(file)) sourcesByProject.set(folder, [file]);
  }
  const read = (folder: string): Package => readPackage(files, folder, sourcesByProject.get(folder) ?? []);
  return [read("."), ...members.sort().map(read)];
}

function readPackage(files: ProjectFiles, folder: string, sources: string[]): Package {
  const manifest = files.manifest(`${folder}/package.json`);
  const name = manifest.name ?? files.manifest(`${folder}/project.json`).name;
  const viteConfig = files.namesIn(folder).find((file) => /^vite\.config\.[cm]?[jt]s$/.test(file));
  const lists = [manifest.peerDependencies, manifest.devDependencies, manifest.dependencies];
  return {
    folder,
    name: typeof name === "string" ? name : path.basename(path.join(files.root, folder)),
    manifest,
    dependencies: Object.fromEntries(lists.flatMap((list) => Object.entries(asManifest(list)))),
    sources,
    viteConfig: viteConfig && posix.join(folder, viteConfig),
  };
}

/** Where most of the visible text is likely to be: an app before a library, then by components, then by sources. */
export function mostFitting(files: ProjectFiles, [root, ...members]: [Package, ...Package[]]): Package {
  const count = ({ sources }: Package, pattern: RegExp): number => sources.filter((file) => pattern.test(file)).length;
  const isApp = ({ folder }: Package): number => Number(files.has(`${folder}/index.html`));
  const components = (each: Package): number => count(each, /\.([jt]sx|vue|svelte)$/);
  // The root of a workspace often holds only the configs of tools.
  const candidates = files.has("src") ? [root, ...members] : members;
  const ranked = candidates.toSorted(
    (a, b) => isApp(b) - isApp(a) || components(b) - components(a) || b.sources.length - a.sources.length,
  );
  return ranked[0] ?? root;
}
