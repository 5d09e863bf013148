import { propertyKey, quote } from "./code.js";
import type { Member } from "./member.js";
import { docComment, type TypePrinter } from "./type-printer.js";

/** Each overload of a member, after `head` and under its doc comment. */
export function documented(member: Member, types: TypePrinter, head: string): string[] {
  const comment = member.doc ? `${docComment(member.doc)}\n` : "";
  const signatures = member.type?.(types) ?? [];
  return (typeof signatures === "string" ? [signatures] : signatures).map(
    (each) => `${comment}${head}${each};`,
  );
}

export function methodSignatures(member: Member, types: TypePrinter): string[] {
  const { name, symbol } = member;
  // Unquoted, `new(…)` would declare a constructor.
  return documented(member, types, symbol ? `[${symbol}]` : name === "new" ? quote(name) : propertyKey(name));
}
