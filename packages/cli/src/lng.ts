#!/usr/bin/env node
import module from "node:module";

// Node 22 and later can keep compiled code between runs. That covers only what is loaded afterwards.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
const { main } = await import("./main.ts");

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode = 2;
  });
}

// `process.exit` would cut off output that a pipe has not taken yet.
const exitCode = await main(process.argv.slice(2));
process.exitCode ??= exitCode;
