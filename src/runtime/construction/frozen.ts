// Putting a value back into a copy whose constructor has frozen it.
import { isObject, type Properties } from "../objects.js";
import { equal } from "../values/equal.js";

/** Two objects of a class without `equals` are alike if their properties are equal. */
function isAlike(a: unknown, b: unknown): boolean {
  if (equal(a, b)) return true;
  const areKin = isObject(a) && isObject(b) && a.constructor === b.constructor && !a.equals;
  return areKin && Object.keys(a).length > 0 && equal({ ...a }, { ...b });
}

export function restore(copy: Properties, name: string, value: unknown, className: string): Properties {
  if (!Object.isFrozen(copy)) copy[name] = value;
  else if (!isAlike(copy[name], value)) {
    throw new TypeError(
      `Cannot copy a ${className}: its constructor freezes it with another "${name}". Make the constructor keep a value that it has stored before, or freeze the instance afterwards.`,
    );
  }
  return copy;
}

/** For an instance that is nothing but its properties: where the value differs, it gives a frozen twin that has it. */
export function refreeze(copy: Properties, name: string, value: unknown): Properties {
  if (Object.is(copy[name], value)) return copy;
  if (!Object.isFrozen(copy)) return Object.assign(copy, { [name]: value });
  const descriptors = { ...Object.getOwnPropertyDescriptors(copy), [name]: { value, enumerable: true } };
  return Object.freeze(Object.create(Object.getPrototypeOf(copy) as object, descriptors) as Properties);
}
