import path from "node:path";
import { projectPath } from "@lngkit/project";
import { Project, ts, type FileSystemHost, type ResolutionHostFactory } from "ts-morph";
import { LIBRARY } from "../resolve/resolver.ts";
import type { Workspace } from "../workspace.ts";
import { LIBRARY_TYPES } from "./library-types.ts";

const OPTIONS: ts.CompilerOptions = {
  allowJs: true,
  allowImportingTsExtensions: true,
  jsx: ts.JsxEmit.ReactJSX,
  lib: ["lib.esnext.d.ts"],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  noEmit: true,
  strict: true,
  target: ts.ScriptTarget.ESNext,
  types: [],
};

/** A ts-morph project of the files that need types and what they import, with imports resolved as linking does. */
export class TypedProgram {
  private readonly workspace: Workspace;
  private readonly project: Project;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    const fileSystem = Object.create(new Project().getFileSystem()) as FileSystemHost;
    fileSystem.readFileSync = (file) => this.read(file);
    fileSystem.fileExistsSync = (file) => workspace.disk.isFile(this.relative(file));
    fileSystem.directoryExistsSync = (folder) => workspace.disk.isFolder(this.relative(folder));
    fileSystem.realpathSync = (file) => this.absolute(workspace.disk.realPath(this.relative(file)));
    this.project = new Project({ compilerOptions: OPTIONS, fileSystem, resolutionHost: this.resolutionHost });
    this.project.createSourceFile(this.absolute(LIBRARY_FILE), LIBRARY_TYPES);
  }

  get checker(): ts.TypeChecker {
    return this.project.getTypeChecker().compilerObject;
  }

  add(files: Iterable<string>): void {
    for (const file of files) this.project.addSourceFileAtPathIfExists(this.absolute(file));
  }

  sourceFile(file: string): ts.SourceFile | undefined {
    return this.project.getProgram().compilerObject.getSourceFile(this.absolute(file));
  }

  private read(absolute: string): string {
    const { sources, disk } = this.workspace;
    const file = this.relative(absolute);
    if (!disk.isFile(file)) return "";
    sources.share(file);
    return sources.code(file).text;
  }

  private relative(absolute: string): string {
    return projectPath(this.workspace.sources.root, absolute).replace(/\.lngkit-script\.\w+$/, "");
  }

  /** TypeScript goes by the ending of a name, so a component's script is given one. */
  private absolute(file: string): string {
    const { sources } = this.workspace;
    const ending = sources.readerOf(file) ? `.lngkit-script.${sources.code(file).language}` : "";
    return path.resolve(sources.root, file).replaceAll(path.sep, "/") + ending;
  }

  private readonly resolutionHost: ResolutionHostFactory = (host) => ({
    resolveModuleNames: (specifiers, importer) =>
      specifiers.map((specifier) => {
        const target = this.workspace.resolver.resolve(specifier, this.relative(importer));
        if (target === LIBRARY) return { resolvedFileName: this.absolute(LIBRARY_FILE) };
        const isOwn =
          typeof target === "string" && this.workspace.sources.canRead(target) && !target.includes("node_modules/");
        if (isOwn) return { resolvedFileName: this.absolute(target) };
        return ts.resolveModuleName(specifier, importer, OPTIONS, host).resolvedModule;
      }),
  });
}

/** It exists in memory alone. */
const LIBRARY_FILE = "node_modules/.lngkit/index.d.ts";

export function isThirdParty(node: ts.Node | undefined): boolean {
  return !!node?.getSourceFile().fileName.includes("/node_modules/");
}
