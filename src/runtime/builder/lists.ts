// The form through which the entries of a collection are added.
import type { Entry } from "./collections.js";
import type { Pattern } from "./layout.js";
import { isMutable } from "./patterns.js";
import { entry, type Target } from "./subforms.js";

interface ListKind {
  Class: Target | null;
  isKeyed: boolean;
  pattern: Pattern;
}

interface ListForm {
  entries: Entry[];
  add(...given: unknown[]): unknown;
  end(): unknown;
}

type Done = (entries: Entry[]) => unknown;

function listForm(kind: ListKind, entries: Entry[], done?: Done): ListForm {
  const list: ListForm = {
    entries,
    add: (...given) =>
      entry(kind.Class, kind.isKeyed, given, (made) => {
        if (!isMutable(kind.pattern)) return listForm(kind, entries.concat([made]), done);
        entries.push(made);
        return list;
      }),
    end: () => (done ? done(entries.slice()) : list),
  };
  return list;
}

export function openList(
  kind: ListKind,
  callback: ((list: ListForm) => unknown) | undefined,
  done: Done,
): unknown {
  if (callback === undefined) return listForm(kind, [], done);
  const list = listForm(kind, []);
  const result = callback(list) as Partial<ListForm> | undefined;
  if (Array.isArray(result?.entries)) return done(result.entries.slice());
  if (isMutable(kind.pattern)) return done(list.entries.slice());
  throw new TypeError(
    `The callback must return the list: with pattern "${kind.pattern}", each add() gives a new one.`,
  );
}
