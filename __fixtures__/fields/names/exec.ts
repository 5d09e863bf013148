import assert from "node:assert/strict";
import { Fields, Skip } from "babel-plugin-derive/decorators";

@Fields
export class Row {
  static count = 0;
  _id = 1;
  #token = "";
  "x-coord" = 0;
  declare note?: string;
  @Skip cache = 0;
  onClick = () => {};
  constructor(readonly createdAt: Date) {}
}
const names: readonly ["_id", "token", "x-coord", "note", "createdAt"] = Row.FIELDS;
assert.deepEqual(names, ["_id", "token", "x-coord", "note", "createdAt"]);
assert.ok(Object.isFrozen(Row.FIELDS));
assert.equal(Row.FIELDS, Row.FIELDS);

@Fields({ renameAll: "snake_case", constName: "COLUMNS" })
export class Table<T> {
  maxFileSize?: T;
  @Fields({ case: "scream-kebab" }) minFileSize = 0;
  @Fields({ rename: 'a"b' }) other = 0;
  @Fields({ skip: true }) dirty = false;
}
const columns: readonly ["max_file_size", "MIN-FILE-SIZE", 'a"b'] = Table.COLUMNS;
assert.deepEqual(columns, ["max_file_size", "MIN-FILE-SIZE", 'a"b']);

@Fields
export class Empty extends Error {}
assert.deepEqual(Empty.FIELDS satisfies readonly [], []);
