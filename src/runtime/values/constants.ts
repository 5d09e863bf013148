import { key } from "../published.js";
import { unwrapped } from "./unwrapped.js";

type Marked = Record<symbol, symbol | undefined>;

let markKey: symbol | undefined;

/**
 * Whether the two are one constant of an enum. A Proxy has an identity of its own but forwards properties,
 * so a constant is given a hidden, unique one when it is first asked for. A frozen constant cannot take it.
 */
export function isConstant(value: object, constant: object | undefined): boolean {
  if (value === constant) return true;
  // A constructor may ask before the later constants exist.
  if (!constant) return false;
  markKey ||= key("constant");
  if (!(constant as Marked)[markKey]) {
    const target = unwrapped(constant);
    if (!Object.isExtensible(target)) return unwrapped(value) === target;
    Object.defineProperty(target, markKey, { value: Symbol() });
  }
  return (value as Marked)[markKey] === (constant as Marked)[markKey];
}
