import assert from "node:assert/strict";
import { fromObject } from "babel-plugin-derive/extract";
import {
  AllArgsConstructor, Builder, Check, Clone, Enum, Extract, FromComponents, Json, Make, New, Newtype, NoArgsConstructor, Setter, With,
} from "babel-plugin-derive/decorators";

@Builder @With @Clone @New @AllArgsConstructor @NoArgsConstructor @Make @Newtype @FromComponents @Extract @Setter @Json
export class Age {
  constructor(@Check({ minimum: 1, message: "Too young." }) public years: number) {}
}

const unchecked = new Age(0);
const ways = [
  () => Age.builder().years(0).build(), () => unchecked.toBuilder().build(), () => new Age(1).withYears(0),
  () => new Age(1).with({ years: 0 }), () => unchecked.clone(), () => Age.new(0), () => Age.withAllArgs(0),
  () => Age.withNoArgs(), () => Age.make(), () => Age.from(0), () => Age.fromComponents([0]), () => new Age(1).setYears(0),
];
for (const way of ways) assert.throws(way, { name: "RangeError", issues: [{ path: ["years"], message: "Too young." }] });
assert.throws(() => Age.fromJSON({ years: 0 }), { name: "JsonError", issues: [{ path: ["years"], message: "Too young." }] });
assert.throws(() => Age.extractSync(fromObject({ years: 0 })), /ExtractError: [^]*Too young/);
assert.equal(Age.builder().years(0).tryBuild().ok, false);
assert.equal(Age.new(1).withYears(2).setYears(3).clone().years, 3);

@With @Setter({ fields: { level: { into: (text: string) => Number(text) } } })
@Check({ fields: { pin: { pattern: /^\d{4}$/ } } })
export class Card {
  #pin = "0000";
  @Check({ maximum: 3 }) level = 0;
  @Setter({ property: true }) @Check({ minLength: 1 }) private _owner?: string = "a";
  state(): unknown[] {
    return [this.#pin, this.level, this._owner];
  }
}

// What a setter refuses is not stored.
const card = new Card();
assert.throws(() => card.setPin("1"), { issues: [{ path: ["pin"], message: "Expected text that matches /^\\d{4}$/." }] });
assert.throws(() => card.withPin("1"), RangeError);
assert.throws(() => card.setLevel("4"), RangeError);
assert.throws(() => (card.owner = ""), RangeError);
assert.deepEqual(card.state(), ["0000", 0, "a"]);
card.setPin("1234").setLevel("3").owner = undefined;
assert.deepEqual(card.state(), ["1234", 3, undefined]);

// A setter answers for its own field alone.
card.level = 9;
assert.deepEqual(card.setPin("4321").state(), ["4321", 9, undefined]);

@Enum @Builder @Check({ fields: { radius: { minimum: 0 } } })
export abstract class Shape {}
export class Circle extends Shape {
  radius!: number;
}
export class Square extends Shape {
  @Check({ minimum: 0 }) side!: number;
}
export class Dot extends Shape {}
assert.throws(() => Shape.circle().radius(-1).build(), RangeError);
assert.throws(() => Shape.square().side(-1).build(), RangeError);
assert.ok(Shape.dot().isDot());
