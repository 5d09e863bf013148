import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

let serial = 0;
const limit = 5;

@Builder
export class Page {
  @Builder({ default: ++serial }) id!: number;
  @Builder({ default: limit }) limit!: number;
  @Builder({ zero: true }) marks!: Set<string>;
  @Builder({ compute: (self: Page) => self.limit * 2 }) ceiling!: number;
  @Builder({ default: "none" }) cursor?: string;
}

const page = Page.builder().limit(7).build();
assert.deepEqual([page.id, page.marks, page.ceiling, page.cursor], [1, new Set(), 14, "none"]);
assert.equal(Page.builder().id(0).build().id, 0);
assert.deepEqual([Page.builder().build().id, Page.builder().build().limit], [2, 5]);
assert.equal(Page.builder().ceiling(0).build().ceiling, 0);
assert.equal(Page.builder().cursor(undefined).build().cursor, undefined);

@Builder({ zero: true })
export class Totals {
  label!: string;
  count!: bigint;
  pair!: [number, boolean];
  parent!: Totals | null;
  byName!: Map<string, number>;
  rate = 1;
  @Builder({ zero: false }) currency!: string;
}

const totals = Totals.builder().currency("EUR").build();
assert.deepEqual(
  [totals.label, totals.count, totals.pair, totals.parent, totals.byName, totals.rate],
  ["", BigInt(0), [0, false], null, new Map(), 1],
);
// @ts-expect-error: currency opted out
assert.throws(() => Totals.builder().build(), { missing: ["currency"] });

let calls = 0;

@Builder({ defaults: () => ({ host: `host${++calls}`, port: 80, scheme: "ftp" }) })
export class Site {
  host!: string;
  port!: number;
  scheme = "https";
  path!: string;
}

assert.equal(Site.builder().host("a").port(1).path("/").build().scheme, "https");
assert.equal(calls, 0);
const site = Site.builder().path("/").build();
assert.deepEqual([site.host, site.port, calls], ["host1", 80, 1]);
// @ts-expect-error: `defaults` has no path
assert.throws(() => Site.builder().build(), { missing: ["path"] });

export function fromEnvironment(): { user: string; password?: string } {
  return { user: "root" };
}

@Builder({ defaults: fromEnvironment })
export class Login {
  user!: string;
  password!: string;
}

assert.equal(Login.builder().password("x").build().user, "root");
// @ts-expect-error: `defaults` may have no password
assert.throws(() => Login.builder().build(), { missing: ["password"] });
