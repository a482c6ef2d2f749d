// The desktop program, to hold the browser's files against.

import { execFileSync } from "node:child_process";

/** Runs a subcommand, and returns its JSON. */
export function desktop(...words) {
  const program = process.env.HEXFRONT_BIN;
  if (!program) throw new Error("set HEXFRONT_BIN to the hexfront program");
  return JSON.parse(execFileSync(program, ["--json", ...words]));
}
