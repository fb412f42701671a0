import type { Disk } from "./resolve/disk.ts";
import type { Resolver } from "./resolve/resolver.ts";
import type { Sources } from "./sources/sources.ts";

export type Progress = (step: string, done: number, total: number) => void;

/** A project's files, as one run sees them. */
export interface Workspace {
  sources: Sources;
  disk: Disk;
  resolver: Resolver;
  /** The context of a remembered answer that depends on how imports resolve. */
  layoutEpoch: string;
  /** The context of one that depends on the content of other files too. */
  linkEpoch: string;
  onProgress: Progress;
}
