// Which field each part of a constructor's arguments gets.
import type { LinkedFeed, Layout, LinkedLayout, Path, Signature } from "./layout.js";

export function feedOf(written: string, path: Path, names: string[]): LinkedFeed {
  const given = written.replace(/^(\?|\.\.\.)/, "");
  const isKin = (name: string): boolean => name.replace(/^_/, "") === given.replace(/^_/, "");
  const name = names.includes(given) ? given : (names.find(isKin) ?? "");
  return { name, path, isSpread: written[0] === ".", isOptional: written[0] === "?" };
}

/** The feeds that a signature spells out, for those of its names that are among the fields' `names`. */
export function writtenFeeds({ parameters = [], parts = [] }: Signature, names: string[]): LinkedFeed[] {
  const whole = parameters.map((name, position) => feedOf(name ?? "", [position], names));
  return whole.concat(parts.map(([name, ...path]) => feedOf(name, path, names))).filter(({ name }) => name);
}

export function isPassed(feeds: LinkedFeed[], name: string): boolean {
  return feeds.some((feed) => feed.name === name);
}

/** Whether the class's constructor gives the field a value of its own, where its base's must be given one. */
export function isSupplied({ supplied, passed }: LinkedLayout, { name }: { name: string }): boolean {
  return (
    supplied.some((field) => field.name === name) ||
    passed.some((feed) => feed.isOptional && feed.name === name)
  );
}

/** The arguments, with the objects and arrays that the paths lead through. */
export function argumentsFor(feeds: LinkedFeed[], valueOf: (name: string) => unknown): unknown[] {
  const values: unknown[] = [];
  for (const { name, path, isSpread } of feeds) {
    let holder = values as unknown as Record<string | number, unknown>;
    let step = path[0]!;
    for (const next of path.slice(1)) {
      holder = (holder[step] ??= typeof next === "number" ? [] : {}) as typeof holder;
      step = next;
    }
    const value = valueOf(name);
    if (isSpread) Array.from((value ?? []) as unknown[], (item, index) => (holder[+step + index] = item));
    else if (value !== undefined || typeof step === "number") holder[step] = value;
  }
  return values;
}

/** The feeds of what generated code calls: the creator, or else the constructor. */
export function passedBy(layout: Layout & { passed?: LinkedFeed[] }): LinkedFeed[] {
  return (
    layout.passed ??
    writtenFeeds(
      layout.creator ?? layout,
      layout.fields.map(({ name }) => name),
    )
  );
}
