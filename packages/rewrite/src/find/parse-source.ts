import { Project, ts, type SourceFile } from "ts-morph";

/** Parses a script in memory. Each has a project of its own, so that nothing holds on to it after use. */
export function parseSource(name: string, text: string): SourceFile {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    compilerOptions: { allowJs: true, jsx: ts.JsxEmit.Preserve, target: ts.ScriptTarget.Latest },
  });
  return project.createSourceFile(name, text);
}
