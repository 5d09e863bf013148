// needs: inline
import assert from "node:assert/strict";
import { Builder, Getter, New, Setter } from "babel-plugin-derive/decorators";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type Secret = { key: string };
const parse = (text: string): Secret => ({ key: text });

@Builder({ standalone: true }) @Getter @New @Setter({ fields: { secret: { into: parse } } })
class Keyring<T> {
  #secret?: Secret;
  owner!: T;

  isLocked(): boolean {
    return this.#secret !== undefined;
  }
}

namespace Tools {
  @New
  export class Hammer {
    weight!: number;
  }
}

true satisfies Is<ReturnType<Keyring<1>["getSecret"]>, Secret | undefined>;
assert.deepEqual(Keyring.new(undefined, "ann").setSecret("k").getSecret(), { key: "k" });
assert.equal(keyring<string>().owner("bo").build().getOwner() satisfies string, "bo");
assert.equal(Tools.Hammer.new(2).weight, 2);
