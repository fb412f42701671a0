import path from "node:path";
import manifest from "../../../../package.json" with { type: "json" };

/** Tells one build of lngkit from another. Between releases, the content hash in the bundle's file name does. */
export const BUILD_ID = `${manifest.version} ${path.basename(import.meta.url)}`;
