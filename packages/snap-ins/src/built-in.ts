import type { SnapIn } from "./snap-in.ts";

/**
 * The snap-ins that ship inside lngkit, which `plugins` names as `lngkit/<name>`. Each imports its code lazily.
 * Only the tools reach this list, so none of it is bundled with the runtime.
 */
export const BUILT_IN: readonly SnapIn[] = [];
