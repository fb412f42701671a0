// One sample of a project: its starting state, the timed process, and the check of what it wrote.
import fs from "node:fs";
import path from "node:path";
import { timeProcess } from "./measure.js";
import { readJson, remove } from "./scratch.js";

const EDITED_FILE = "packages/editor/src/components/site-export/index.jsx";
const EDITED_TEXT = "Download your theme with updated templates and styles.";

export function coldRun(project) {
  reset(project);
  const sample = timeProcess(project.coldArgs ?? project.args, project.root);
  checkOutput(project, EDITED_TEXT);
  return sample;
}

export function editedRun(project) {
  reset(project);
  timeProcess(project.args, project.root);
  const text = edit(project);
  const sample = timeProcess(project.args, project.root);
  checkOutput(project, text);
  return sample;
}

/** Undoes the edit, and leaves no output but the translations that the project starts from. */
export function reset(project) {
  setText(project, EDITED_TEXT);
  const locales = path.join(project.root, "locales");
  remove(locales);
  if (project.registry) fs.cpSync(project.registry, locales, { recursive: true });
}

/** Gives one message a text that no cache has seen, and returns that text. */
export function edit(project) {
  const text = `${EDITED_TEXT} ${Date.now()}`;
  setText(project, text);
  return text;
}

export function checkOutput({ root, output, count }, text) {
  const file = path.join(root, output);
  const written = fs.readFileSync(file, "utf8");
  const [found, expected] = [count(written), readJson(path.join(root, "corpus.json")).messages];
  if (found !== expected) throw new Error(`${file} has ${found} messages, but the corpus has ${expected}.`);
  if (!written.includes(`"${text}"`)) throw new Error(`${file} lacks the text "${text}".`);
}

function setText({ root }, text) {
  const file = path.join(root, EDITED_FILE);
  const source = fs.readFileSync(file, "utf8");
  const start = source.indexOf(EDITED_TEXT);
  if (start < 0) throw new Error(`${file} lacks the text "${EDITED_TEXT}". Delete ${root} to have it built again.`);
  const edited = source.slice(0, start) + text + source.slice(source.indexOf('"', start));
  if (edited !== source) fs.writeFileSync(file, edited);
}
