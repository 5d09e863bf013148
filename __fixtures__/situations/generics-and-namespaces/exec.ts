import assert from "node:assert/strict";
import { Builder, Getter, New, ToString, With } from "babel-plugin-derive/decorators";

@Builder
@Getter
@New
@With
export class Page<Item extends { id: number }, Cursor = string> {
  items!: Item[];
  cursor?: Cursor;
}

const page = Page.new([{ id: 1, name: "a" }]);
assert.equal(page.getItems()[0]!.name satisfies string, "a");
assert.equal(page.withCursor("c").getCursor() satisfies string | undefined, "c");
assert.equal(Page.builder<{ id: number }, number>().items([]).cursor(2).build().cursor satisfies number | undefined, 2);
// @ts-expect-error
() => Page.new(["no id"]);
// @ts-expect-error
() => page.withCursor(1);

// eslint-disable-next-line @typescript-eslint/no-namespace
export namespace geo {
  @Builder
  @ToString
  export class Point {
    x!: number;
  }
}
assert.equal(String(geo.Point.builder().x(1).build() satisfies geo.Point), "Point { x: 1 }");
