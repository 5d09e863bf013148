import { bindingName, firstFree, isIdentifierName } from "../naming/identifiers.js";

/**
 * JavaScript source. `$$name` in it stands for that export of `runtime/index.ts`, and `$$0` for something that
 * `ClassOutput` embedded. Any other variable is a local or one of `GLOBALS`; the emitter keeps both apart
 * from the user's names.
 */
export type Code = string;

export const GLOBALS: ReadonlySet<string> = new Set(
  `Array ArrayBuffer BigInt Boolean DataView Date Error Function Infinity Int32Array JSON Map Math NaN Number
  Object Promise RangeError Reflect RegExp Set String Symbol SyntaxError TypeError URL URLSearchParams
  Uint8Array WeakMap WeakSet atob btoa`.split(/\s+/),
);

/** Escapes what tools take for the end of a line or of a text, though JavaScript allows it in a string. */
export function withVisibleBreaks(text: string): string {
  return text.replace(
    /[\0\x85\u2028\u2029]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function quote(text: string): Code {
  return withVisibleBreaks(JSON.stringify(text));
}

export function list(items: readonly Code[]): Code {
  return `[${items.join(", ")}]`;
}

export function propertyKey(name: string): Code {
  return isIdentifierName(name) ? name : quote(name);
}

export function dot(object: Code, name: string): Code {
  return isIdentifierName(name) ? `${object}.${name}` : `${object}[${quote(name)}]`;
}

type Piece = Code | false | undefined;

/** An object literal without its absent entries. */
export function record(entries: Record<string, Piece | true>): Code {
  const present = Object.entries(entries).filter(([, value]) => value);
  return `{ ${present.map(([key, value]) => `${key}: ${value}`).join(", ")} }`;
}

export function lines(...pieces: (Piece | Piece[])[]): Code {
  let text = "";
  for (const piece of pieces) {
    const line = Array.isArray(piece) ? piece.filter(Boolean).join("\n") : piece;
    if (line) text = text ? `${text}\n${line}` : line;
  }
  return text;
}

export function when(condition: Code | undefined, statements: Code): Code {
  if (condition === undefined) return statements;
  return statements.includes("\n")
    ? `if (${condition}) {\n${statements}\n}`
    : `if (${condition}) ${statements}`;
}

export function negated(condition: Code): Code {
  const [, left, operator, right] = /^(\S+) ([=!])== (\S+)$/.exec(condition) ?? [];
  return left ? `${left} ${operator === "=" ? "!" : "="}== ${right}` : `!(${condition})`;
}

/** A property of the caller's object. What every object inherits, such as `valueOf`, does not count. */
export function givenValue(object: Code, name: string): Code {
  return name in Object.prototype ? `$$own(${object}, ${quote(name)})` : dot(object, name);
}

/** Like `givenValue`, where there may be no object. */
export function givenIfAny(object: Code, name: string): Code {
  if (name in Object.prototype) return givenValue(`${object} || {}`, name);
  return `${object}?.${isIdentifierName(name) ? name : `[${quote(name)}]`}`;
}

export function givenKey(object: Code, name: string): Code {
  return name in Object.prototype ? `$$hasOwn(${object}, ${quote(name)})` : `${quote(name)} in ${object}`;
}

/** Babel recurses through `a && b && …`, so a chain of a thousand would overflow its stack. */
export function inChunks<T>(items: readonly T[]): T[][] {
  const size = 32;
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

const FIXED_LOCALS = ["instance", "undefined", "globalThis"];

/** Hands out distinct variable names. None starts like a helper, a placeholder or a generated binding. */
export function localNamer(...reserved: string[]): (name: string) => string {
  const taken = new Set([...FIXED_LOCALS, ...reserved]);
  return (name) => {
    const local = firstFree(
      bindingName(bindingName(name).replace(/^(_|\$(?=[$_]))+/, "") || "value"),
      (each) => taken.has(each) || GLOBALS.has(each),
    );
    taken.add(local);
    return local;
  };
}
