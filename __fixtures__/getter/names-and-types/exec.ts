import assert from "node:assert/strict";
import { Getter } from "babel-plugin-derive/decorators";

@Getter
export class User<T> {
  static total = 0;
  private userID = 1;
  protected first_name = "Ann";
  _age = 30;
  $el = "div";
  "x-coord" = 2;
  größe = 3;
  #secret = "s";
  tags = ["a"];
  roles: Set<string> = new Set();
  scores?: Map<string, number>;
  limits: Record<string, number> = {};
  pair: [number, string] = [1, "a"];
  @Getter({ skip: true }) password = "p";
  constructor(readonly data: T) {}
}

const user = new User(true);
const numbers: number[] = [user.getUserID(), user.getAge(), user.getXCoord(), user.getGröße()];
assert.deepEqual(numbers, [1, 30, 2, 3]);
const texts: string[] = [user.getFirstName(), user.get$el(), user.getSecret()];
assert.deepEqual(texts, ["Ann", "div", "s"]);
assert.equal(user.getData() satisfies boolean, true);
assert.equal(user.getTags() satisfies readonly string[], user.tags);
assert.equal(user.getScores() satisfies ReadonlyMap<string, number> | undefined, undefined);
assert.ok(!("getPassword" in user) && !("getTotal" in user));
// @ts-expect-error read-only
() => user.getTags().push("b");
// @ts-expect-error read-only
() => user.getRoles().add("b");
// @ts-expect-error read-only
() => user.getScores()!.clear();
// @ts-expect-error read-only
() => (user.getLimits().a = 1);
// @ts-expect-error read-only
() => (user.getPair()[0] = 1);

export class Single {
  @Getter a = 1;
  b = 2;
}
assert.equal(new Single().getA(), 1);
// @ts-expect-error only `a` has the decorator
assert.equal(new Single().getB, undefined);

@Getter({ only: ["a", "b"] })
export class Written {
  a = 1;
  b = 2;
  c = 3;
  getA(): string {
    return "mine";
  }
}
assert.deepEqual([new Written().getA() satisfies string, new Written().getB(), "getC" in new Written()], ["mine", 2, false]);
