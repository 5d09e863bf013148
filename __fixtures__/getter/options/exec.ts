import assert from "node:assert/strict";
import { Getter } from "babel-plugin-derive/decorators";

@Getter({ template: "fetch{Name}", predicates: true })
export class Flags {
  level = 1;
  verbose = true;
  #isOpen = false;
  island?: boolean;
  @Getter({ template: "has{Name}" }) color = true;
  @Getter({ rename: "enabled" }) on = true;
  @Getter({ predicates: false }) quiet = false;
}
const flags = new Flags();
assert.deepEqual([flags.fetchLevel(), flags.isVerbose(), flags.isOpen(), flags.isIsland()], [1, true, false, undefined]);
assert.deepEqual([flags.hasColor(), flags.enabled(), flags.fetchQuiet()], [true, true, false]);
