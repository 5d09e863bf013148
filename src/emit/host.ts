import type * as t from "@babel/types";

/** What emitting needs from the Babel that runs the plugin, so that the nodes match its version. */
export interface Host {
  types: typeof t;
  parse(source: string): t.Statement[];
  print(statements: t.Statement[]): string;
}
