import assert from "node:assert/strict";
import { Builder, Enum, EqualsAndHashCode, Getter, New, ToString, Variant, With } from "babel-plugin-derive/decorators";

@Enum @New @Builder @Getter @EqualsAndHashCode @ToString @With
export abstract class Option<T> {
  map<U>(change: (value: T) => U): Option<U> {
    return this.match<Option<U>>({ Some: ({ value }) => Option.some(change(value)), None: () => Option.none() });
  }
}
export class Some<T> extends Option<T> {
  constructor(readonly value: T) {
    super();
  }
}
@Variant({ default: true })
export class None<T> extends Option<T> {}

const one: Option<number> = Option.newSome(1);
const nothing: Option<number> = Option.none();
assert.equal(String(one.map((value) => value.toFixed(1))), 'Some { value: "1.0" }');
assert.equal(String(nothing.map(String)), "None");
assert.deepEqual([one.getValue() satisfies number | undefined, nothing.getValue()], [1, undefined]);
assert.equal(one.isSome() ? (one.value satisfies number) : 0, 1);
assert.ok(nothing.equals(Option.default<number>()) && !nothing.equals(one));
assert.equal(Option.some(1).withValue(2).value, 2);
// @ts-expect-error: not a string
Option.some(1) satisfies Option<string>;

@Enum @New @Builder @Getter
export abstract class Result<T, E = Error> {}
export class Ok<T> extends Result<T, never> {
  constructor(readonly value: T) {
    super();
  }
}
export class Err<E> extends Result<never, E> {
  error!: E;
  attempts = 1;
}

function parse(text: string): Result<number, string> {
  return /^\d+$/.test(text) ? Result.ok(Number(text)) : Result.err<string>((b) => b.error(`bad ${text}`));
}
const show = (result: Result<number, string>): string =>
  result.match({ Ok: ({ value }) => value.toFixed(1), Err: ({ error }) => error.toUpperCase() });
assert.deepEqual([show(parse("1")), show(parse("x")), show(Result.newErr("e"))], ["1.0", "BAD X", "E"]);
assert.equal(parse("x").getError() satisfies string | undefined, "bad x");
// @ts-expect-error: not a string
Result.err<string>().error(1);

@Enum @New
export abstract class List<T> {}
export class Nil extends List<never> {}
export class Cons<T> extends List<T> {
  constructor(readonly head: T, readonly tail: List<T>) {
    super();
  }
}

const sum = (list: List<number>): number => list.match({ Nil: () => 0, Cons: ({ head, tail }) => head + sum(tail) });
assert.equal(sum(List.newCons(1, List.newCons(2, List.newNil()))), 3);
