export { listSnapIns, loadReaders, loadSnapIns, type LoadedReader } from "./load-snap-ins.ts";
export type { SnapInInfo } from "./snap-in.ts";
