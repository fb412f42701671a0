// Times one kind of message in one library. It has a process to itself, so that no case shapes the JIT for another.
import assert from "node:assert/strict";
import { EXPECTED, LIBRARIES } from "./readers.js";

const BATCH = 1000;
const WARM_UP_MS = 300;
const MEASURE_MS = 200;

const [library, kind] = process.argv.slice(2);
const read = (await LIBRARIES[library]())[kind];

/** Looking into each text keeps the read alive, and makes the engine join a string that it has only chained. */
function checksum(textOf) {
  let sum = 0;
  for (let i = 0; i < BATCH; i++) {
    const text = textOf(i);
    sum += text.length + text.charCodeAt(0);
  }
  return sum;
}

function nanosecondsPerRead(duration, expectedSum) {
  const start = performance.now();
  let reads = 0;
  for (; performance.now() - start < duration; reads += BATCH) assert.equal(checksum(read), expectedSum);
  return ((performance.now() - start) * 1e6) / reads;
}

const texts = Array.from({ length: BATCH }, (_, i) => EXPECTED[kind](i));
texts.forEach((text, i) => assert.equal(read(i), text));
const expectedSum = texts.reduce((sum, text) => sum + text.length + text.charCodeAt(0), 0);
nanosecondsPerRead(WARM_UP_MS, expectedSum);
console.log(JSON.stringify({ nanoseconds: nanosecondsPerRead(MEASURE_MS, expectedSum) }));
