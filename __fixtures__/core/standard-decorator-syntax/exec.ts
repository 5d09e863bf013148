import assert from "node:assert/strict";
import { Getter, Skip, ToString } from "babel-plugin-derive/decorators";

// needs: standard decorators

@Getter
@ToString
export class Vault {
  @Getter({ rename: "open" }) @ToString({ skip: false }) #code = 7;
  @Skip #attempts = 0;
}

assert.equal(new Vault().open() satisfies number, 7);
assert.equal(String(new Vault()), "Vault { code: 7 }");
assert.ok(!("getAttempts" in new Vault()));
