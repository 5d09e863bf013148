import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

const log: string[] = [];
const noted = <T>(step: string, value: T): T => (log.push(step), value);

@Builder({
  mutate: () => noted("mutate", undefined),
  defaults: () => ({ host: noted("defaults", "localhost") }),
  validate: (value: Traced) => noted(`validate ${value.port} ${value.url}`, undefined),
  end: (value: Traced): string => noted("end", value.url),
})
export class Traced {
  id!: number;
  host!: string;
  port = 80;
  @Builder({ compute: (self: Traced) => noted("compute", `${self.host}:${self.port}`) }) url!: string;
  constructor() {
    log.push("constructor");
  }
}

const url: string = Traced.builder().id(1).build();
assert.equal(url, "localhost:80");
assert.deepEqual(log.splice(0), ["mutate", "defaults", "constructor", "compute", "validate 80 localhost:80", "end"]);
assert.equal(Traced.builder().tryBuild().ok, false);
assert.deepEqual(log, ["mutate", "defaults"]);
const attempt = Traced.builder().id(1).tryBuild();
assert.ok(attempt.ok);
assert.equal(attempt.value satisfies string, "localhost:80");

@Builder({
  storage: { percent: 0, notes: [] as string[] },
  mutate: (draft: { price?: number; percent: number; notes: string[]; lines?: string[] }) => {
    if (draft.price !== undefined) draft.price -= (draft.price * draft.percent) / 100;
    draft.notes.push("checked");
    draft.lines?.push(...draft.notes);
  },
  validate: (offer: Offer) => {
    if (offer.price < 0) throw new RangeError("negative");
  },
})
export class Offer {
  price!: number;
  lines: string[] = [];
}

const lines = ["a"];
const offer = Offer.builder().price(200).percent(10).lines(lines);
for (const built of [offer.build(), offer.build()]) {
  assert.deepEqual([built.price, built.lines, "percent" in built], [180, ["a", "checked"], false]);
}
assert.deepEqual(lines, ["a"]);
assert.equal(offer.build().toBuilder().build().price, 180);
assert.throws(() => offer.percent(200).build(), RangeError);
const refused = offer.tryBuild();
assert.ok(!refused.ok && refused.error instanceof RangeError && refused.error.missing === undefined);
// @ts-expect-error: not a number
offer.percent("10");

@Builder
export class Even {
  constructor(readonly value: number) {
    if (value % 2) throw new Error("odd");
  }
}
assert.deepEqual(Even.builder().value(1).tryBuild(), { ok: false, error: new Error("odd") });
