import assert from "node:assert/strict";
import { Check, Creator, Json } from "babel-plugin-derive/decorators";

@Json
export class Options {
  x: number;
  y: number;
  constructor({ x, y = 7 }: { x: number; y?: number }) {
    this.x = x;
    this.y = y;
  }
}
assert.deepEqual(Options.fromJSON({ x: 1 }), new Options({ x: 1 }));

@Json
export class Assigned {
  name = "none";
  at?: Date;
  constructor(init: Partial<Assigned>) {
    Object.assign(this, init);
  }
}
assert.deepEqual(Assigned.fromJSON({}).toJSON(), { name: "none" });

@Json
export class Frozen {
  readonly name;
  constructor(n: string, readonly size = 3) {
    this.name = n;
    Object.freeze(this);
  }
}
assert.deepEqual(Frozen.fromJSON({ name: "a" }), new Frozen("a"));

@Json
export class Note {
  text;
  constructor(text?: string) {
    this.text = text;
  }
}
assert.deepEqual(Note.fromJSON({}).toJSON(), {});

@Json
export class Price {
  cents: number;
  private constructor(dollars: number) {
    this.cents = dollars * 100;
  }
  @Creator static of(cents: number): Price {
    return new Price(cents / 100);
  }
}
assert.equal(Price.fromJSON({ cents: 500 }).cents, 500);

// A value that the constructor tidies stays tidy, and one that it converts is not converted twice.
@Json
export class Link {
  url: string;
  text: string;
  constructor(url: string, text: string) {
    this.url = `https://${url}`;
    this.text = text.trim();
  }
}
const link = new Link("example.com", "home");
assert.deepEqual(Link.fromJSON({ ...link.toJSON(), text: " home " }), link);

@Json
export class Range {
  end!: number;
  constructor(readonly start: number) {
    if (start < 0) throw new RangeError(`${start} is negative.`);
  }
  @Check isInOrder(): void {
    if (this.end < this.start) throw new Error("The end is before the start.");
  }
}

@Json
export class Ranges {
  all!: Range[];
}
assert.throws(() => Ranges.fromJSON({ all: [{ start: -12, end: 0 }, { start: 1, end: 2 }, { start: 2, end: 1 }] }), {
  issues: [
    { path: ["all", 0], message: "… is negative." },
    { path: ["all", 2], message: "The end is before the start." },
  ],
  cause: new RangeError("-12 is negative."),
});

// A written `fromJSON` is the way in for other classes too.
@Json
export class Tag {
  name!: string;
  static fromJSON(data: unknown): Tag {
    const result = Tag.tryFromJSON(typeof data === "string" ? { name: data } : data);
    if (!result.ok) throw result.error;
    return result.value;
  }
}

@Json
export class Post {
  tags!: Tag[];
}
assert.deepEqual(Post.fromJSON({ tags: ["a", { name: "b" }] }).toJSON(), { tags: [{ name: "a" }, { name: "b" }] });
assert.throws(() => Post.fromJSON({ tags: [{}] }), { issues: [{ path: ["tags", 0, "name"], message: "Required: expected a string." }] });
