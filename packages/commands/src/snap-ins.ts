// Commands import this file lazily, and so reach the loader only where the config has plugins.
export { listSnapIns, loadReaders, loadSnapIns, type SnapInInfo } from "@lngkit/snap-ins";
