import assert from "node:assert/strict";
import { Builder, Fields, New } from "babel-plugin-derive/decorators";

@Builder({ standalone: true })
@Fields({ constName: "length" })
@New({ rename: "name" })
export class Package {
  @Builder({ arg: true }) default!: string;
}

assert.equal(Package.name_("a").default, "a");
assert.deepEqual(Package.length_, ["default"]);
assert.deepEqual([Package.name, Package.length], ["Package", 0]);
assert.equal(package_("b").default, "b");
