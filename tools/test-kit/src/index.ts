export { openPage } from "./browser.ts";
export { createProject, type TestProject } from "./project.ts";
export { CHECKOUT, LNG, runNode, type Run } from "./run-node.ts";
