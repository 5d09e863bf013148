import assert from "node:assert/strict";
import { Builder as Build, Getter, New, Newtype, Variables, With } from "babel-plugin-derive/decorators";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export class Map {
  scale = 1;
}
export class Error {
  code = 0;
}
export class Builder {
  trade = "mason";
}
export interface Record {
  title: string;
}
export type Array = "array";
export type Exclude = "exclude";
export type Iterable = "iterable";
export type IterableIterator = "iterator";
export type NonNullable = "non-nullable";
export type Parameters = "parameters";
export type Partial = "partial";
export type Readonly = "readonly";
export type ReadonlyArray = "readonly-array";
export type ReadonlySet = "readonly-set";
export type Symbol = "symbol";

// Named like a generated static.
export const builder = (value: number): number => value / 2;

@Build @Getter @New @Variables @With
export class Site {
  map!: Map;
  error?: Error;
  foreman!: Builder;
  @Build({ each: "record" }) records: Record[] = [];
  @Build({ into: builder }) size = 0;
  tags = new Set<string>();
  #grid = [0];

  cells(): number {
    return this.#grid.length;
  }
}

@Newtype
export class Crew {
  members!: Builder[];
}

const site = Site.builder({ map: new Map() }).foreman(new Builder()).record({ title: "a" }).size(4).build();
true satisfies Is<ReturnType<Site["getMap"]>, Map>;
true satisfies Is<ReturnType<Site["getForeman"]>, Builder>;
true satisfies Is<ReturnType<Site["getRecords"]>, readonly Record[]>;
assert.equal(site.getSize(), 2);
assert.equal(Site.new(new Map(), undefined, new Builder()).getForeman().trade, "mason");
assert.deepEqual([...Crew.from([site.foreman])].map(({ trade }) => trade), ["mason"]);

const attempt = Site.builder().tryBuild();
assert.ok(!attempt.ok);
assert.match(attempt.error.message, /missing map, foreman/);
// @ts-expect-error the generated builder is not the file's Builder
Site.builder().foreman(Site.builder());
