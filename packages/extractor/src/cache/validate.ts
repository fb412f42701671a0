import type { Config } from "@lngkit/project";
import type { Disk } from "../resolve/disk.ts";
import type { Listing } from "../sources/list-files.ts";
import type { Sources } from "../sources/sources.ts";
import type { ExtractionCache } from "./extraction-cache.ts";
import { hashOf } from "./hash.ts";

/** Voids the answers that rest on more than one file, if anything that they may rest on has changed. */
export function validate(cache: ExtractionCache, config: Config, listing: Listing, disk: Disk, sources: Sources): void {
  const { content } = cache;
  const { root, include, exclude } = config;
  const { sources: listed, present, manifests, tsconfigs } = listing;
  const layout = hashOf(JSON.stringify([root, include, exclude, listed, [...present], manifests, [...tsconfigs]]));
  const keepsLayout = layout === content.layout && disk.isAsProbed();
  if (!keepsLayout) {
    content.layout = layout;
    content.layoutEpoch = newEpoch();
    content.probes.clear();
  }
  if (!keepsLayout || [...content.shared].some(([file, hash]) => sources.hashOf(file) !== hash)) voidLinks(cache);
}

export function voidLinks(cache: ExtractionCache): void {
  cache.content.linkEpoch = newEpoch();
  cache.content.shared.clear();
  cache.touch();
}

function newEpoch(): string {
  return Math.random().toString(36).slice(2);
}
