import assert from "node:assert/strict";
import { Ord } from "babel-plugin-derive/decorators";

const bySize = (a: Set<number>, b: Set<number>) => a.size - b.size;

@Ord
export class Word {
  @Ord({ compare: new Intl.Collator("de").compare }) text?: string | null;
  @Ord({ compare: bySize, desc: true }) pages?: Set<number>;
  @Ord({ by: (code: string) => code.slice(1), compare: (a: string, b: string) => Number(a) - Number(b) }) code = "a0";
}

const word = (values: Partial<Word>) => Object.assign(new Word(), values);

const texts = ["z", "ä", null, "B", undefined].map((text) => word({ text })).sort(Word.compare);
assert.deepEqual(texts.map(({ text }) => text), [undefined, null, "ä", "B", "z"]);
assert.equal(word({ pages: new Set([1, 2, 3]) }).compareTo(word({ pages: new Set() })), -1);
assert.equal(word({}).compareTo(word({ pages: new Set() })), 1);
assert.equal(word({ code: "a10" }).compareTo(word({ code: "b9" })), 1);
