// The text between a JSDoc tag's braces, in TypeScript's spelling or Closure's, as a TypeScript type.
import type * as t from "@babel/types";
import { Tokens, Unreadable } from "./tokens.js";
import * as ts from "./type-nodes.js";

/** What tsc takes these names for in JSDoc. */
const SYNONYMS = new Map(
  Object.entries({
    String: "string",
    Number: "number",
    Boolean: "boolean",
    BigInt: "bigint",
    Symbol: "symbol",
    Null: "null",
    Undefined: "undefined",
    Void: "void",
    array: "Array",
  }),
);

const or = (type: t.TSType, keyword: string): t.TSType => ts.unionOf([type, ts.named(keyword)]);

function member(tokens: Tokens): t.TSTypeElement {
  if (!/^[:?]$/.test(tokens.peek(1))) tokens.take("readonly");
  if (tokens.take("[")) {
    tokens.next();
    const key = tokens.between(":", "]", union);
    tokens.expect(":");
    return ts.indexSignature(key, union(tokens));
  }
  const name = tokens.next().replace(/^(["'])(.*)\1$/, "$2");
  const isOptional = tokens.take("?");
  if (tokens.peek() === "(") return ts.property(name, signature(tokens), isOptional);
  return ts.property(name, tokens.take(":") ? union(tokens) : ts.named("any"), isOptional);
}

function element(tokens: Tokens): t.TSType {
  const isRest = tokens.take("...");
  const hasLabel = tokens.peek(1) === ":" || tokens.peek(1) + tokens.peek(2) === "?:";
  if (hasLabel) tokens.next();
  const isOptional = hasLabel && tokens.take("?");
  if (hasLabel) tokens.expect(":");
  const typeAnnotation = union(tokens);
  if (isRest) return { type: "TSRestType", typeAnnotation };
  return isOptional || tokens.take("?") ? { type: "TSOptionalType", typeAnnotation } : typeAnnotation;
}

/** From the parameters on. An arrow's result takes a whole union, and Closure's does not. */
function signature(tokens: Tokens): t.TSType {
  tokens.skipGroup();
  if (tokens.take("=>")) union(tokens);
  else if (tokens.take(":")) operand(tokens);
  return ts.FUNCTION;
}

function reference(tokens: Tokens, name: string): t.TSType {
  const parts = tokens.take("<") || tokens.take(".<") ? tokens.list(">", union) : [];
  if (/^[Oo]bject$/.test(name) && parts.length === 2) return ts.named("Record", parts);
  return ts.named(SYNONYMS.get(name) ?? name, parts);
}

function primary(tokens: Tokens): t.TSType {
  if (tokens.peek() === "(")
    return tokens.startsArrow() ? signature(tokens) : tokens.between("(", ")", union);
  const token = tokens.next();
  if (token === "*") return ts.named("any");
  if (token === "{") return ts.objectOf(tokens.list("}", member));
  if (token === "[") return ts.tupleOf(tokens.list("]", element));
  if (/^["']/.test(token)) return token.includes("\\") ? ts.OPAQUE : ts.literal(token.slice(1, -1));
  if (/^-?\d+n$/.test(token)) return ts.literal(BigInt(token.slice(0, -1)));
  if (/^-?\d/.test(token)) return ts.literal(Number(token));
  if (token === "true" || token === "false") return ts.literal(token === "true");
  if (token.startsWith("`")) return ts.OPAQUE;
  if (token === "readonly") return operand(tokens);
  if ((token === "function" || token === "new") && tokens.peek() === "(") return signature(tokens);
  if (token === "typeof" || token === "keyof" || token === "import") {
    if (token === "import") tokens.skipGroup();
    if (token !== "import" || tokens.take(".")) operand(tokens);
    return token === "import" ? ts.IMPORTED : ts.OPAQUE;
  }
  if (!/^[\p{ID_Start}_$]/u.test(token)) throw new Unreadable();
  return reference(tokens, token);
}

function operand(tokens: Tokens): t.TSType {
  if (tokens.take("!")) return operand(tokens);
  if (tokens.take("?"))
    return /^[,>)\]}=|]?$/.test(tokens.peek()) ? ts.named("any") : or(operand(tokens), "null");
  let type = primary(tokens);
  for (;;) {
    if (tokens.peek() === "[") {
      type = tokens.peek(1) === "]" ? ts.arrayOf(type) : ts.OPAQUE;
      tokens.skipGroup();
    } else if (tokens.peek() === "?" && !/^[,\]]$/.test(tokens.peek(1))) {
      tokens.next();
      type = or(type, "null");
    } else if (!tokens.take("!")) return type;
  }
}

function union(tokens: Tokens): t.TSType {
  tokens.take("|");
  const type = ts.unionOf(tokens.joined("|", () => ts.intersectionOf(tokens.joined("&", operand))));
  return tokens.take("=") ? or(type, "undefined") : type;
}

/** A comment is never a reason to fail: what cannot be read is a type that says nothing. */
export function parseJsDocType(text: string): t.TSType {
  const tokens = new Tokens(text);
  try {
    const type = union(tokens);
    return tokens.peek() === "" ? type : ts.OPAQUE;
  } catch (error) {
    if (error instanceof Unreadable) return ts.OPAQUE;
    throw error;
  }
}
