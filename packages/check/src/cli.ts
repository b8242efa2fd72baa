#!/usr/bin/env node
import { Console } from "node:console";
import { run } from "./command.js";

// What a site's modules log must not end up in the JSON.
globalThis.console = new Console(process.stderr);
// `fnbus check | head` closes the pipe early.
process.stdout.on("error", () => {});

const { code, stdout, stderr } = await run(process.argv.slice(2));
const write = (stream: NodeJS.WriteStream, text: string) => new Promise((done) => stream.write(text, done));
await write(process.stdout, stdout);
await write(process.stderr, stderr);
// A site's module may have left a timer running.
process.exit(code);
