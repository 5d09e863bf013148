import assert from "node:assert/strict";
import { Builder, Getter, New, Setter, With } from "babel-plugin-derive/decorators";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export interface Entity {
  id: number;
}

@New @Getter @Setter @With @Builder
export class Page<T extends Entity = Entity, K extends keyof T = keyof T> {
  items!: T[];
  sortBy!: K;
  pick?: <U extends T>(item: U) => U[K];
}

const page = Page.new([{ id: 1, title: "a" }], "title");
true satisfies Is<typeof page, Page<{ id: number; title: string }, "title">>;
true satisfies Is<ReturnType<typeof page.getItems>, readonly { id: number; title: string }[]>;
assert.equal(page.getSortBy() satisfies "title", "title");
// @ts-expect-error the bound of T
Page.new(["text"], "length");
// @ts-expect-error K is "title"
page.withSortBy("id");

const byDefault = Page.builder().items([{ id: 2 }]).sortBy("id").build();
true satisfies Is<typeof byDefault, Page<Entity, "id">>;
assert.deepEqual(byDefault.getItems(), [{ id: 2 }]);

// A base's parameters stand for what the subclass passes, whatever either calls them.
@New @Builder
export class Pair<A, B = A[]> {
  left!: A;
  right!: B;
  convert?: <T>(value: A) => T;
}

@New({ rename: "of" }) @Builder
export class Tagged<B> extends Pair<B | null> {
  tag!: B;
}

const tagged = Tagged.of<string>(null, ["a", null], undefined, "t");
true satisfies Is<typeof tagged, Tagged<string>>;
assert.deepEqual(Tagged.builder<number>().left(null).right([1]).tag(2).build().right, [1]);
// @ts-expect-error right is (number | null)[]
Tagged.builder<number>().right(1);

@New @Getter
export class Route<const Steps extends readonly string[], in out State = never> {
  steps!: Steps;
  state?: State;
}

const steps = Route.new(["a", "b"]).getSteps();
true satisfies Is<typeof steps, readonly ["a", "b"]>;
assert.deepEqual(steps, ["a", "b"]);

// Parameters named like those of the generated signatures, and names bound inside a type.
@New @Builder @Getter
export class Odd<Given, Any, Values> {
  given!: Given;
  any!: Any;
  values!: Values;
}

@New({ rename: "of" }) @Getter
export class Shadow<T> extends Pair<string, number> {
  each!: { [A in keyof T]: T[A] };
}

export class Cell<T> {
  both!: [T, <T>(value: T) => T, T extends (infer T)[] ? T : never];
}

@New
export class TextCell extends Cell<string> {}

@New({ rename: "of" })
export class Twin<T> extends Pair<T, T> {}

true satisfies Is<Parameters<typeof Twin.of<1>>[2], (<U>(value: 1) => U) | undefined>;
true satisfies Is<Parameters<typeof TextCell.new>[0], TextCell["both"]>;
assert.equal(Odd.builder<1, 2, 3>().given(1).any(2).values(3).build().getValues() satisfies 3, 3);
assert.equal(Shadow.of("a", 1, undefined, { x: 1 }).getEach().x satisfies number, 1);
