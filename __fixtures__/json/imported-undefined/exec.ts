import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";
import type { Maybe } from "./maybe.js";

type Local<Value> = Value | undefined;

@Json
export class Imported {
  first: Maybe<Date> = undefined;
  note?: string;
  last: Maybe<Date> = undefined;
  inner: { at: Maybe<Date> } = { at: undefined };
  record: Record<string, Maybe<Date>> = { a: undefined };
  list: Maybe<Date>[] = [undefined];
  pair: [Maybe<Date>] = [undefined];
  set = new Set<Maybe<Date>>([undefined]);
  map = new Map<string, Maybe<Date>>([["a", undefined]]);
}

@Json
export class Here {
  first: Local<Date> = undefined;
  note?: string;
  last: Local<Date> = undefined;
  inner: { at: Local<Date> } = { at: undefined };
  record: Record<string, Local<Date>> = { a: undefined };
  list: Local<Date>[] = [undefined];
  pair: [Local<Date>] = [undefined];
  set = new Set<Local<Date>>([undefined]);
  map = new Map<string, Local<Date>>([["a", undefined]]);
}

// A key is left out and an item is `null`, wherever the alias stands.
const unset = { inner: {}, record: {}, list: [null], pair: [null], set: [null], map: { a: null } };
const day = new Date(0).toJSON();
for (const Class of [Imported, Here]) {
  assert.deepEqual(new Class().toJSON(), unset);
  assert.deepEqual(Class.fromJSON({ ...unset, first: day, last: day }).toJSON(), { ...unset, first: day, last: day });
}
