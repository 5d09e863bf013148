import type { Properties } from "./objects.js";
import { isConstant } from "./values/constants.js";

export function notAVariant(name: string): TypeError {
  return new TypeError(
    `This ${name} is none of its variants. A variant is a constant of ${name}, or a direct subclass in the same scope.`,
  );
}

/** The declared name of the constant that `instance` is. */
export function constantName(
  instance: object,
  Class: Properties,
  className: string,
  names: string[],
): string {
  for (const name of names) if (Class[name] === instance) return name;
  for (const name of names) if (isConstant(instance, Class[name] as Properties)) return name;
  throw notAVariant(className);
}

/** The function of `cases` that `match` calls for the variant. */
export function arm(cases: Properties, name: string): unknown {
  const isWritten = cases[name] !== (Object.prototype as Properties)[name];
  const chosen = (isWritten && cases[name]) || cases._;
  if (typeof chosen === "function") return chosen;
  throw new TypeError(`match() has no case for ${name}. Add one, or a _ case for all the others.`);
}
