import { typeName } from "../objects.js";
export function rebound(fresh: unknown, given: unknown): unknown {
  const isSameCode =
    typeof fresh === "function" &&
    typeof given === "function" &&
    fresh.name === given.name &&
    String(fresh) === String(given);
  return isSameCode ? fresh : given;
}
export function undecoratedSubclass(instance: object, name: string, decorator: string): TypeError {
  const subclass = typeName(instance);
  return new TypeError(
    "Cannot copy a " +
      subclass +
      " as a " +
      name +
      ": it would lose its class and its own fields. Add " +
      decorator +
      " to " +
      subclass +
      ".",
  );
}
