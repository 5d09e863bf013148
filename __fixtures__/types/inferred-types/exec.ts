import assert from "node:assert/strict";
import { Builder, Getter, With } from "babel-plugin-derive/decorators";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

enum Mode {
  Fast,
  Safe,
}
class Box<T> {
  constructor(readonly value: T) {}
}
type Label = `#${string}`;
const origin = () => ({ x: 0, y: 0 });

@Getter @With @Builder
export class Settings {
  page = 1;
  // A default, so not of its literal type.
  readonly version = 2;
  readonly draft = false;
  negative = -1n;
  tone = "dark" as const;
  mode = Mode.Fast;
  exact: Mode = Mode.Safe;
  box = new Box("a");
  point = origin();
  names = ["a"];
  mixed = [1, "a"];
  counts = new Map([["a", 1]]);
  label = "#a" as Label;
  labels: Label[] = [];
  maybe = null as string | null;

  constructor(readonly retries = 3, readonly fallback = Mode.Safe) {}
}

type Got<Name extends keyof Settings> = Settings[Name] extends () => infer Value ? Value : never;
true satisfies Is<Got<"getPage">, number>;
true satisfies Is<Got<"getVersion">, number>;
true satisfies Is<Got<"getDraft">, boolean>;
true satisfies Is<Got<"getNegative">, bigint>;
true satisfies Is<Got<"getTone">, "dark">;
true satisfies Is<Got<"getMode">, Mode>;
true satisfies Is<Got<"getExact">, Mode>;
true satisfies Is<Got<"getBox">, Box<string>>;
true satisfies Is<Got<"getPoint">, { x: number; y: number }>;
true satisfies Is<Got<"getNames">, readonly string[]>;
true satisfies Is<Got<"getMixed">, readonly (string | number)[]>;
true satisfies Is<Got<"getCounts">, ReadonlyMap<string, number>>;
true satisfies Is<Got<"getLabel">, Label>;
true satisfies Is<Got<"getLabels">, readonly Label[]>;
true satisfies Is<Got<"getMaybe">, string | null>;
true satisfies Is<Got<"getRetries">, number>;
true satisfies Is<Got<"getFallback">, Mode>;

const settings = Settings.builder().mode(Mode.Safe).box(new Box("b")).build();
assert.equal(settings.withLabel("#b").getLabel(), "#b");
assert.equal(settings.getBox().value, "b");
// @ts-expect-error not a Label
settings.withLabel("b");
// @ts-expect-error not a Box<string>
Settings.builder().box(new Box(1));
