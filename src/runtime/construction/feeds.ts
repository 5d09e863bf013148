// Which field each part of a constructor's arguments gets.
import type { Description, Feed, Forward, Path } from "./layout.js";

type Signature = Pick<Description, "parameters" | "parts" | "forwards">;

export function isUnder(path: Path, start: Path): boolean {
  return start.every((step, index) => path[index] === step);
}

function feedOf(written: string, path: Path, names: string[]): Feed {
  const given = written.replace(/^(\?|\.\.\.)/, "");
  const stemOf = (name: string): string => name.replace(/^_/, "");
  const name = names.includes(given)
    ? given
    : (names.find((each) => stemOf(each) === stemOf(given)) ?? given);
  return { name, path, isSpread: written[0] === ".", isOptional: written[0] === "?" };
}

/** The feeds as they are written, those that name no field too. */
export function writtenFeeds({ parameters = [], parts = [] }: Signature, names: string[]): Feed[] {
  const whole = parameters.flatMap((name, position) => (name ? feedOf(name, [position], names) : []));
  return whole.concat(parts.map(([name, ...path]) => feedOf(name, path, names)));
}

/** The feeds of the base that a forwarded part stands for. */
export function feedsThrough([path, to, name, without = []]: Forward, ofBase: Feed[]): Feed[] {
  return ofBase.flatMap((feed) => {
    if (!to || !isUnder(feed.path, to) || without.includes(feed.path[to.length] as string)) return [];
    const inner = feed.path.slice(to.length);
    const isOptional = inner.length === 0 ? name?.[0] === "?" : feed.isOptional;
    return feed.isSpread && inner.length === 0 ? [] : { ...feed, path: path.concat(inner), isOptional };
  });
}

/** A name wins over a position, and what holds a part wins over that part. `names` are those of all the fields. */
export function resolveFeeds(signature: Signature, ofBase: Feed[], names: string[]): Feed[] {
  const forwards = signature.forwards ?? [];
  const candidates = writtenFeeds(signature, names)
    .concat(forwards.flatMap(([path, , name]) => (name ? feedOf(name, path, names) : [])))
    .concat(forwards.flatMap((forward) => feedsThrough(forward, ofBase)))
    .filter(({ name }) => names.includes(name))
    .sort((a, b) => a.path.length - b.path.length);
  const feeds: Feed[] = [];
  for (const feed of candidates) {
    if (!feeds.some(({ name, path }) => name === feed.name || isUnder(feed.path, path))) feeds.push(feed);
  }
  return feeds;
}

export function isPassed(feeds: Feed[], name: string): boolean {
  return feeds.some((feed) => feed.name === name);
}

/** The arguments, with the objects and arrays that the paths lead through. */
export function argumentsFor(feeds: Feed[], valueOf: (name: string) => unknown): unknown[] {
  const values: unknown[] = [];
  for (const { name, path, isSpread } of feeds) {
    let holder = values as unknown as Record<string | number, unknown>;
    path.slice(1).forEach((next, index) => {
      holder = (holder[path[index]!] ??= typeof next === "number" ? [] : {}) as typeof holder;
    });
    const step = path[path.length - 1]!;
    const value = valueOf(name);
    if (isSpread)
      Array.from((value ?? []) as unknown[], (item, index) => (holder[Number(step) + index] = item));
    else if (value !== undefined || typeof step === "number") holder[step] = value;
  }
  return values;
}
