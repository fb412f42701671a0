import fs from "node:fs";
import manifest from "../../../../package.json" with { type: "json" };
import { hashOf } from "./hash.ts";

const bundle = fs.readdirSync(new URL(".", import.meta.url)).filter((name) => name.endsWith(".js"));

/** Tells one build of lngkit from another. Between releases, the content hashes in the bundle's file names do. */
export const BUILD_ID = `${manifest.version} ${hashOf(bundle.sort().join())}`;
