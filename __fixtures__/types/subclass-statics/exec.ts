import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { AllArgsConstructor, Fields, New } from "babel-plugin-derive/decorators";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

@New @Fields @AllArgsConstructor
export class Point {
  x!: number;
}

export class Plain extends Point {}

@New @Fields @AllArgsConstructor
export class Labelled<Label extends string> extends Plain {
  label!: Label;
}

@New @Fields
export class Pinned extends Labelled<"pin"> {
  depth?: number;
}

// TypeScript 7 infers no type arguments for `new` on a subclass: they take their bounds.
const labelled: Labelled<string> = Labelled.new(1, "a");
const made = [Point.new(1), Plain.new(1), labelled, Pinned.new(1, "pin"), Labelled.withAllArgs(1, "b")] as const;
true satisfies Is<typeof made, readonly [Point, Point, Labelled<string>, Pinned, Labelled<"b">]>;
assert.deepEqual(made.map((each) => each.constructor), [Point, Point, Labelled, Pinned, Labelled]);
// @ts-expect-error the label is missing
Labelled.new(1);
// @ts-expect-error the label is missing
Labelled.withAllArgs(1);
// @ts-expect-error one too many
Point.new(1, "a");

const points = [1, 2].map(Point.new);
true satisfies Is<typeof points, Point[]>;
const { new: create } = Point;
assert.equal(create(3).x, 3);

// The root of these is in a library.
@New
export class Channel extends EventEmitter {
  topic!: string;
}

@New
export class Queue extends Channel {
  size?: number;
}

const emitters = [Channel.new("a"), Queue.new("b")] as const;
true satisfies Is<typeof emitters, readonly [Channel, Queue]>;
assert.ok(emitters[1] instanceof Queue);

true satisfies Is<typeof Point.FIELDS, readonly ["x", ...string[]]>;
true satisfies Is<typeof Pinned.FIELDS, readonly ["x", "label", "depth"]>;
assert.deepEqual(Pinned.FIELDS, ["x", "label", "depth"]);
