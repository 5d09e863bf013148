import assert from "node:assert/strict";
import { AllArgsConstructor, EqualsAndHashCode, Getter, ToString, Value } from "babel-plugin-derive/decorators";

@Value
export class Money<C extends string> {
  #amount!: number;
  readonly currency!: C;
  @Value({ skip: true }) cache = Math.random();
}

const money: Money<"EUR"> = Money.withAllArgs(5, "EUR");
assert.deepEqual([money.getAmount() satisfies number, money.getCurrency() satisfies "EUR"], [5, "EUR"]);
assert.ok(money.equals(Money.withAllArgs(5, "EUR")) && !money.equals(Money.withAllArgs(6, "EUR")));
assert.equal(money.hashCode(), Money.withAllArgs(5, "EUR").hashCode());
assert.equal(String(money), 'Money { currency: "EUR" }');
// @ts-expect-error cache is skipped by every part
assert.equal(money.getCache, undefined);

@Getter({ predicates: true })
@Value
@AllArgsConstructor({ rename: "of" })
export class Login {
  active!: boolean;
  @ToString({ redact: true }) password!: string;
  @EqualsAndHashCode({ skip: true }) at!: number;
}
assert.equal(Login.of(true, "p", 1).isActive(), true);
assert.equal(String(Login.of(true, "p", 1)), "Login { active: true, password: ***, at: 1 }");
assert.ok(Login.of(true, "p", 1).equals(Login.of(true, "p", 2)));
assert.ok(!("withAllArgs" in Login));

@Value
export abstract class Shape {
  id!: number;
}
@Value
export class Circle extends Shape {
  r!: number;
  toString(): string {
    return "○";
  }
}
assert.deepEqual([Circle.withAllArgs(1, 2).getId(), String(Circle.withAllArgs(1, 2))], [1, "○"]);
assert.ok(!Circle.withAllArgs(1, 2).equals(Circle.withAllArgs(3, 2)));
assert.ok(!("withAllArgs" in Shape));
