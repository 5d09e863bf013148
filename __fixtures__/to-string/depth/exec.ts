import assert from "node:assert/strict";
import { ToString } from "babel-plugin-derive/decorators";

@ToString
export class Commit {
  constructor(readonly parents: Commit[]) {}
}

function history(length: number): Commit {
  let commit = new Commit([]);
  for (let count = 1; count < length; count++) commit = new Commit([commit]);
  return commit;
}

// A commit and its list are a level each.
assert.equal(String(history(250)), "Commit { parents: [".repeat(250) + "] }".repeat(250));
assert.equal(String(history(100_000)), `${"Commit { parents: [".repeat(250)}…${"] }".repeat(250)}`);
