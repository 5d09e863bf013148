// The JSON obeys the rule, and the constructor then makes the same array break it.
import assert from "node:assert/strict";
import { Check, Json } from "babel-plugin-derive/decorators";
import { withMarker } from "./lists.js";

@Json
export class Pushed {
  @Check({ maxItems: 1 }) tags: string[];
  constructor(tags: string[]) {
    this.tags = tags;
    tags.push("marker");
  }
}

@Json
export class Converted {
  @Check({ maxItems: 1 }) tags: string[];
  constructor(tags: string[]) {
    this.tags = withMarker(tags);
  }
}

@Json
export class Shown {
  @Check({ maxItems: 1 }) tags: string[];
  constructor(tags: string[]) {
    withMarker(tags);
    this.tags = tags;
  }
}

@Json
export class ShownLater {
  @Check({ maxItems: 1 }) tags: string[];
  constructor(tags: string[]) {
    this.tags = tags;
    withMarker(this.tags);
  }
}

@Json
export class Defaulted {
  @Check({ maxItems: 1 }) tags: string[];
  constructor(tags: string[]) {
    tags[1] ??= "marker";
    this.tags = tags;
  }
}
assert.throws(() => Defaulted.fromJSON({ tags: ["a"] }), /tags.*at most 1/);

for (const Class of [Pushed, Converted, Shown, ShownLater]) {
  assert.deepEqual(Class.fromJSON({ tags: [] }).tags, ["marker"]);
  assert.throws(() => Class.fromJSON({ tags: ["a"] }), /tags.*at most 1/);
}
