import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder({ private: true })
export class Rect {
  x!: number;
  y!: number;
  @Builder({ private: false }) width!: number;
  @Builder({ each: "tag" }) tags!: string[];

  @Builder static position(b: Rect.FullBuilder, x: number, y = x) {
    return b.x(x).y(y);
  }
  @Builder({ rename: "tagged" }) static addTags(b: Rect.FullBuilder, ...tags: string[]): void {
    for (const tag of tags) b.tag(tag);
  }
  @Builder({ private: true }) static column(b: Rect.FullBuilder, x: number) {
    return b.x(x);
  }
  @Builder static square(b: Rect.FullBuilder, size: number): Rect {
    return b.column(0).y(0).width(size).build();
  }
}

const rect = Rect.builder().width(3).position(1, 2).tagged("a", "b").build();
assert.deepEqual([rect.x, rect.y, rect.width, rect.tags], [1, 2, 3, ["a", "b"]]);
assert.equal(Rect.builder().position(4).width(1).build().y, 4);
assert.equal((Rect.builder().square(5) satisfies Rect).width, 5);
// @ts-expect-error: the step does not set width
assert.throws(() => Rect.builder().position(1, 2).build(), { missing: ["width"] });
// @ts-expect-error: only the step sets x and y
assert.throws(() => Rect.builder().width(1).build(), { missing: ["x", "y"] });

export function wrongUses(): void {
  // @ts-expect-error: private
  Rect.builder().x(1);
  // @ts-expect-error: private, also after a step
  Rect.builder().position(1).tag("a");
  // @ts-expect-error: a private step
  Rect.builder().column(1);
  // @ts-expect-error: not a number
  Rect.builder().position("1");
}

@Builder({ pattern: "immutable" })
export class Frame {
  @Builder({ subform: true }) inner!: Rect;
  title = "";

  @Builder static untitled(b: Frame.FullBuilder): void {
    b.title("untitled");
  }
  @Builder static content(b: Frame.FullBuilder) {
    return b.inner();
  }
}

assert.equal(Frame.builder().inner().position(1).width(2).end().build().inner.y, 1);
assert.equal(Frame.builder().content().position(1).width(2).end().build().inner.width, 2);
assert.throws(() => Frame.builder().untitled(), /Frame.untitled must return the builder/);
