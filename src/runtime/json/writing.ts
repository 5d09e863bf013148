// What `toJSON` refuses.
import { tagOf, typeName } from "../objects.js";

export function unwritable(value: unknown, field: string, expected: string): TypeError {
  const isInvalidDate = tagOf(value) === "Date" && Number.isNaN(Number(value));
  const isOddNumber = typeof value === "number" && !Number.isFinite(value);
  const found = isInvalidDate ? "an invalid date" : isOddNumber ? String(value) : typeName(value);
  return new TypeError(`Cannot write ${field} as JSON: it holds ${found}, where ${expected} belongs.`);
}

/** An object that is being written, and the field of it that is. */
interface Visit {
  owner: unknown;
  writer: unknown;
  field: string;
  outer: Visit | undefined;
}

/** Each file may have its own. A cycle comes back to the same file, through whatever code lies between. */
let innermostVisit: Visit | undefined;

export function enterJson(owner: unknown, writer: unknown, field: string): Visit {
  for (let visit = innermostVisit; visit; visit = visit.outer) {
    if (visit.owner === owner && visit.writer === writer) throw cycleError(visit);
  }
  return (innermostVisit = { owner, writer, field, outer: innermostVisit });
}

export function leaveJson(visit: Visit): void {
  innermostVisit = visit.outer;
}

/** Engines say only that the stack is full. It still is, and V8 aborts if it must compile a regular expression then. */
export function namingOverflow(error: unknown, { field }: Visit): unknown {
  const { name, message } = Object(error) as Error;
  const isOverflow = name === "InternalError" || (name === "RangeError" && message.includes("call stack"));
  return isOverflow ? new TypeError(`Cannot write ${field} as JSON: it is nested too deep.`) : error;
}

function cycleError(first: Visit): TypeError {
  const fields: string[] = [];
  for (let visit = innermostVisit; visit !== first.outer; visit = visit!.outer) fields.push(visit!.field);
  const path = Array.from(new Set(fields.reverse())).join(", then ");
  return new TypeError(
    `Cannot write JSON: there is a cycle through ${path}. Leave the reference back out with @Json({ skip: true }).`,
  );
}
