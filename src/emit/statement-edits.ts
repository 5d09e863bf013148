import type * as t from "@babel/types";
import { cached } from "../maps.js";
import type { Site } from "../read/nodes.js";

interface Edit {
  before: t.Statement[];
  after: t.Statement[];
  isRemoved: boolean;
}

export function statementsIn(holder: t.Node): t.Statement[] {
  return holder.type === "SwitchCase" ? holder.consequent : (holder as t.BlockStatement).body;
}

/** Collects insertions and removals, and rebuilds each list of statements once. */
export class StatementEdits {
  readonly #byHolder = new Map<t.Node, Map<t.Node, Edit>>();

  surround({ node, parent }: Site, before: t.Statement[], after: t.Statement[]): void {
    if (before.length + after.length === 0) return;
    const edit = this.#editOf(parent!, node);
    edit.before = edit.before.concat(before);
    edit.after = edit.after.concat(after);
  }

  /** Puts statements before all that `surround` puts there. */
  prepend({ node, parent }: Site, statements: t.Statement[]): void {
    const edit = this.#editOf(parent!, node);
    edit.before = statements.concat(edit.before);
  }

  remove(holder: Site, statement: t.Node): void {
    this.#editOf(holder, statement).isRemoved = true;
  }

  apply(): void {
    for (const [holder, edits] of this.#byHolder) {
      const statements = statementsIn(holder);
      const edited = rebuild(statements, edits);
      statements.length = 0;
      for (const statement of edited) statements.push(statement);
    }
  }

  #editOf({ node: holder }: Site, statement: t.Node): Edit {
    const edits = cached(this.#byHolder, holder, () => new Map<t.Node, Edit>());
    return cached(edits, statement, () => ({ before: [], after: [], isRemoved: false }));
  }
}

/** The comments above a removed statement, or above the file's first import, go to whatever takes its place. */
function rebuild(statements: t.Statement[], edits: Map<t.Node, Edit>): t.Statement[] {
  let orphans: t.Comment[] = [];
  return statements.flatMap((statement, index) => {
    const { before = [], after = [], isRemoved = false } = edits.get(statement) ?? {};
    const next = statements[index + 1];
    // The parser gives a comment to the statements on both sides, and it must not stay behind on this one.
    if (next && (after.length > 0 || edits.has(next))) {
      statement.trailingComments &&= statement.trailingComments.filter(
        (comment) => !next.leadingComments?.includes(comment),
      );
    }
    const holdsHeader = index === 0 && statement.type === "ImportDeclaration" && before.length > 0;
    if (isRemoved || holdsHeader) orphans.push(...(statement.leadingComments?.splice(0) ?? []));
    const result = [...before, ...(isRemoved ? [] : [statement]), ...after];
    if (result[0] && orphans.length > 0) {
      result[0].leadingComments = [...orphans, ...(result[0].leadingComments ?? [])];
      orphans = [];
    }
    return result;
  });
}
