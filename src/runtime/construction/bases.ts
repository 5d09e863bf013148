// A class between a subclass and the nearest layout is undecorated. All that can be learned of it is in its source.
import { prototypeOf } from "../objects.js";
import type { Class, Layout, LinkedLayout } from "./layout.js";

export function undecoratedBases(Base: Class | null, inherited: Layout | undefined): Class[] {
  const isEnd = !Base?.prototype || Base === (Object as unknown) || Base === inherited?.owner;
  return isEnd ? [] : [Base, ...undecoratedBases(prototypeOf(Base) as Class | null, inherited)];
}

export function isBuiltIn(Class: Class): boolean {
  return /\[native code\]/.test(String(Class));
}

/** Whether the source declares a `#private` instance field, and uses it. A static or a method is no state. */
function hasPrivateField(source: string): boolean {
  const isField = (mention: string): boolean =>
    /^#[^(]+$/.test(mention) && source.includes("." + mention.trim());
  return !!source.match(/(static *|\.)?#[\w$\\\x80-\uffff]+ *\(?/g)?.some(isField);
}

/** The first of the classes that has state which is in no property. */
export function opaqueBase(classes: Class[]): Class | undefined {
  return classes.find((Class) =>
    isBuiltIn(Class) ? !/Error$/.test(Class.name) : hasPrivateField(String(Class)),
  );
}

export function refuseOpaque({ name, opaque, decorator }: LinkedLayout): void {
  if (!opaque) return;
  const base = opaque.name || "(anonymous)";
  throw new TypeError(
    `Cannot copy a ${name}: its base class ${base} has private state. Add ${decorator} to ${base} if it is yours, or keep it in a field instead of extending it.`,
  );
}
