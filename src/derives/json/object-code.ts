import { dot, propertyKey, quote, type Code } from "../../expansion/code.js";

/** No key may be `__proto__`. */
export function objectLiteral(entries: { key: string; value: Code }[]): Code {
  return `{ ${entries.map(({ key, value }) => `${propertyKey(key)}: ${value}`).join(", ")} }`;
}

export function setProperty(object: Code, key: string, value: Code): Code {
  return key === "__proto__"
    ? `$$setEntry(${object}, ${quote(key)}, ${value});`
    : `${dot(object, key)} = ${value};`;
}
