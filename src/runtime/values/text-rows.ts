import type { Properties } from "../objects.js";
import { published } from "../published.js";
import { fullRows, isListed, mergeRows, type Print, type Row, type ShortRow } from "./rows.js";
import { show, showOnce } from "./show.js";

/** What a class publishes under `toString`. `print` gives all its fields; the first release has none. */
export type TextRows = Row[] & { print?: Print };

export function textRows(rows: ShortRow[], print: Print): TextRows {
  return Object.assign(fullRows(rows), { print });
}

function printByRows(rows: Row[]): Print {
  const listed = rows.filter(isListed);
  return (instance) =>
    listed.map((row) => row[1] + ": " + (row[2] ? row[2](instance) : show(instance[row[0]]))).join(", ");
}

function printBoth(first: Print, second: Print): Print {
  return (instance) => {
    const start = first(instance);
    const end = second(instance);
    return start && end ? start + ", " + end : start + end;
  };
}

/** The base's compiled code prints its fields, unless the class has a say in one of them. */
export function inheritTextRows(
  Base: unknown,
  added: ShortRow[],
  print: Print,
  restored?: string[],
): TextRows {
  const inherited = published<TextRows>(Base, "toString") || [];
  const rows = mergeRows(inherited, added, restored);
  const redeclares = rows.length < inherited.length + added.length;
  const printBase = inherited.print || printByRows(inherited);
  return textRows(rows, redeclares ? printByRows(rows) : printBoth(printBase, print));
}

/** `Name { fields }`, for a class whose fields may lead back to the instance. */
export function showInstance(instance: Properties, name: string, print: Print): string {
  return showOnce(instance, () => {
    const fields = print(instance);
    return fields ? name + " { " + fields + " }" : name;
  });
}
