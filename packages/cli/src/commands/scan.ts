import { scan, type ScanOptions } from "@lngkit/commands/scan";
import { counted } from "../counted.ts";
import type { Outcome } from "../outcome.ts";

export async function runScan(options: ScanOptions): Promise<Outcome> {
  const result = await scan(options);
  return { result, summary: [`Scanned ${counted(result.fileCount, "source file")} in ${result.folder}.`] };
}
