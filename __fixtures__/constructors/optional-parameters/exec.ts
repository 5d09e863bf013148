// What a constructor can do without, a caller can leave out too, and every value that is given arrives as it is.
import assert from "node:assert/strict";
import { Builder, New, With } from "babel-plugin-derive/decorators";

@Builder @With @New
export class Page {
  size: number;
  last: number;
  constructor(init: { size?: number } = {}) {
    if (init.size !== undefined && init.size < 0) throw new RangeError("size is negative");
    this.size = init.size || 10;
    this.last = (init.size || 10) - 1;
  }
}
assert.equal(Page.new().size, 10);
assert.equal(Page.builder().size(5).build().last, 4);
assert.equal(new Page().withSize(0).size, 0);
assert.throws(() => new Page().withSize(-1), /size is negative/);

@Builder
export class Corner {
  x: number;
  y: number;
  constructor({ x, y } = { x: 1, y: 2 }) {
    this.x = x;
    this.y = y;
  }
}
assert.deepEqual({ ...Corner.builder().x(5).build() }, { x: 5, y: 2 });

@Builder
export class Guarded {
  level = 5;
  constructor(init?: { level: number }) {
    if (init) this.level = init.level;
  }
}
assert.deepEqual([Guarded.builder().build().level, Guarded.builder().level(1).build().level], [5, 1]);

@Builder @With
export class Tags {
  tags: string[];
  constructor(init: { tags?: string } = {}) {
    this.tags = (init.tags ?? "").split(",");
  }
}
assert.deepEqual(new Tags({ tags: "a,b" }).with({}).tags, ["a", "b"]);
assert.deepEqual(Tags.builder().tags(["c"]).build().tags, ["c"]);
