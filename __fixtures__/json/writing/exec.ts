import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";
import { Child } from "./child.js";
import { Parent } from "./parent.js";

interface Link {
  next?: Link;
}

@Json
export class Sample {
  name = "";
  values: number[] = [];
  at?: Date;
  link?: Link;
  child?: Child;
  bytes?: Uint8Array;
}

const written = (fields: object): Sample.Json => Object.assign(new Sample(), fields).toJSON();
const refuses = (fields: object, message: RegExp): void => assert.throws(() => written(fields), { name: "TypeError", message });

refuses({ values: [1, NaN] }, /^Cannot write Sample.values as JSON: it holds NaN, where a finite number belongs.$/);
refuses({ values: new Array(1) }, /Sample.values as JSON: it holds undefined/);
refuses({ at: new Date(NaN) }, /Sample.at as JSON: it holds an invalid date/);
refuses({ name: undefined }, /Sample.name as JSON: it holds undefined/);
refuses({ child: {} }, /Sample.child as JSON: it holds Object, where Child belongs/);

const link: Link = {};
link.next = { next: link };
refuses({ link }, /a cycle through Sample.link/);

const [parent, child] = [new Parent(), new Child()];
parent.children.push(child, child);
assert.deepEqual(parent.toJSON(), { children: [{}, {}] });
child.parent = parent;
assert.throws(() => JSON.stringify(parent), { name: "TypeError", message: /a cycle through Parent.children/ });
child.parent = undefined;
assert.deepEqual(parent.toJSON(), { children: [{}, {}] });

// Only what the type lists is written, and nothing is shared with the instance.
assert.deepEqual(written({ link: { password: "x" } }).link, {});
const sample = new Sample();
assert.notEqual(sample.toJSON().values, sample.values);

const bytes = Uint8Array.from({ length: 300_001 }, (_, index) => index * 7);
assert.equal(written({ bytes }).bytes, Buffer.from(bytes).toString("base64"));
assert.deepEqual(Sample.fromJSON(written({ bytes })).bytes, bytes);
