// The parts of its arguments that a constructor hands on to a base in another file. A class that has any names
// `resolveForwards` in its layout, so that other files need not hold this code.
import { isBuiltIn } from "./bases.js";
import { feedOf, writtenFeeds } from "./feeds.js";
import type { LinkedFeed, FieldLayout, ForwardRow, Joining, Path, Signature } from "./layout.js";

function isUnder(path: Path, start: Path): boolean {
  return start.every((step, index) => path[index] === step);
}

/** The feeds of the base that a forwarded part stands for. */
export function feedsThrough([path, to, name, without = []]: ForwardRow, ofBase: LinkedFeed[]): LinkedFeed[] {
  return ofBase.flatMap((feed) => {
    if (!to || !isUnder(feed.path, to) || without.includes(feed.path[to.length] as string)) return [];
    const inner = feed.path.slice(to.length);
    if (inner.length > 0) return { ...feed, path: path.concat(inner) };
    return feed.isSpread ? [] : { name: feed.name, path, isOptional: name[0] === "?" };
  });
}

/** The copy of an error is given its original's message. */
function adoptMessage(forwards: ForwardRow[], { Base, layout }: Joining): void {
  const isFirstOfBuiltIn = (to: Path | null): boolean =>
    String(to) === "0" && isBuiltIn(Base) && Base.length === 1;
  const forward = forwards.find(([, to, name]) => name === "message" || isFirstOfBuiltIn(to));
  const hasField = layout.fields.some(({ name }) => name === "message");
  if (!forward || hasField || !layout.copies || !(Base.prototype instanceof Error || isBuiltIn(Base))) return;
  forward[2] = "message";
  layout.fields.push({ name: "message", fixed: true });
}

/** Each field and each part is used once. The earlier candidate wins, and `options` wins over `options.size`. */
function chosen(candidates: LinkedFeed[]): LinkedFeed[] {
  const feeds: LinkedFeed[] = [];
  for (const feed of candidates.sort((a, b) => a.path.length - b.path.length)) {
    if (!feeds.some(({ name, path }) => name === feed.name || isUnder(feed.path, path))) feeds.push(feed);
  }
  return feeds;
}

/** Gives the feeds, and rewrites the signature's `parameters` to say what came of each. */
export function resolveForwards(signature: Signature, joining: Joining): LinkedFeed[] {
  const { layout, ownNames, shield } = joining;
  const forwards = signature.forwards!;
  adoptMessage(forwards, joining);
  const names = layout.fields.map(({ name }) => name);
  const own = writtenFeeds(signature, ownNames);
  const named = forwards.map(([path, , name]) => feedOf(name, path, names)).filter(({ name }) => name);
  const through = forwards.map((forward) => feedsThrough(forward, shield ? [] : joining.ofBase));
  const whole = writtenFeeds({ parameters: signature.parameters }, names);
  const feeds = chosen(whole.concat(named, ...through, own));

  // A parameter may have the name of one field, and go to where the base takes another.
  const isMisled = ({ name }: FieldLayout): boolean =>
    through
      .flat()
      .some(
        (feed) =>
          feed.name === name &&
          feeds.some((each) => each.name === name && String(each.path) !== String(feed.path)),
      );
  layout.fields.forEach((field, index) => {
    if (isMisled(field)) layout.fields[index] = { ...field, again: true };
  });

  // The base's steps give its arguments by position.
  const expected = own.concat(...through).map(({ name, path }) => String([name, path]));
  joining.isRearranged =
    through.some(({ length }) => length === 0) ||
    expected.length !== feeds.length ||
    feeds.some(({ name, path }) => !expected.includes(String([name, path])));

  for (const [path, to, name] of forwards) {
    const feed = feeds.find(
      (each) => isUnder(path, each.path) || (isUnder(each.path, path) && !ownNames.includes(each.name)),
    );
    const isSpare =
      name[0] === "?" || (to?.length === 1 && !shield && joining.inherited?.parameters?.[+to[0]!] === null);
    if (!feed && !isSpare) joining.unfed ??= name;
    const position = +path[0]!;
    if (feed?.path.length === 1) signature.parameters![position] = (feed.isOptional ? "?" : "") + feed.name;
    else if (!feed && isSpare && path.length === 1) signature.parameters![position] = null;
  }
  return feeds;
}
