// tsc wants a subclass's member to be assignable to its base's, and compares overloads with their type parameters
// erased. So one more overload, whose parameters and result hang on a type parameter, fits any base.
import { grouped } from "../expansion/type-printer.js";

/** Nobody can call it. Returning `never` would make the code after a wrong call unreachable. */
export const UNCALLABLE = "<Never extends never, Any>(this: Never, ...values: unknown[]): Any";

interface Signature {
  /** Without the angle brackets. */
  generics: string;
  parameters: string[];
  result: string;
}

const BRACKET =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`|\/\*[^]*?\*\/|\/\/.*|=>|,|([<([{])|([>)\]}])/g;

/** The parameter list is the first pair of parentheses outside the type parameters. */
function partsOf(signature: string): Signature {
  let [depth, start] = [0, 0];
  let parameters: string[] = [];
  let from = 0;
  for (const { 0: text, 1: opens, 2: closes, index } of signature.matchAll(BRACKET)) {
    if (opens && depth++ === 0) [start, from, parameters] = [index, index + 1, []];
    if (depth === 1 && (closes || text === ",")) {
      parameters.push(signature.slice(from, index).trim());
      from = index + 1;
    }
    if (!closes || --depth > 0 || text !== ")") continue;
    return {
      generics: signature.slice(0, start).slice(1, -1),
      parameters: parameters.filter(Boolean),
      result: signature.slice(index + 1).replace(/^: /, ""),
    };
  }
  throw new Error(`babel-plugin-derive cannot read its signature ${signature}.`);
}

function listed(...items: (string | false)[]): string {
  return items.filter(Boolean).join(", ");
}

export function withReceiver(signature: string, receiver: string): string {
  const { generics, parameters, result } = partsOf(signature);
  return `${generics && `<${generics}>`}(${listed(receiver, ...parameters)}): ${result}`;
}

/** Once `$Never` is erased to `any`, it takes every value, and `void` makes it optional. */
function loosened(parameter: string): string {
  const [, name, type] = /^([^:]*): ([^]*)$/.exec(parameter)!;
  const anything = name!.startsWith("...") ? "unknown[]" : "void | {} | null | undefined";
  return `${name}: 0 extends 1 & $Never ? ${anything} : ${type}`;
}

/**
 * Adds that overload. To a caller it is the first one again, so whichever of the two tsc complains of, it names the
 * argument at fault.
 */
export function fittingAnyBase(own: string[]): string[] {
  const [first, ...others] = own as [string, ...string[]];
  const { generics, parameters, result } = partsOf(first);
  if (parameters.length === 0) {
    // Types are inferred from the last overload, and an editor offers the first.
    const uncallable = UNCALLABLE.replace(", ...values: unknown[]", "");
    return others.length > 0 ? [first, uncallable, ...others] : [uncallable, first];
  }
  const head = `<${listed(generics, "$Never extends never = never")}>(${listed(...parameters.map(loosened))})`;
  return [first, `${head}: ${grouped(result)} | $Never`, ...others];
}
