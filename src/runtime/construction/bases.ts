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

/** The first of the classes that has state which is in no property. */
export function opaqueBase(classes: Class[]): Class | undefined {
  return classes.find((Class) =>
    isBuiltIn(Class) ? !/Error$/.test(Class.name) : /\.#[^\s\d]/.test(String(Class)),
  );
}

export function refuseOpaque({ name, opaque, decorator }: LinkedLayout): void {
  if (!opaque) return;
  throw new TypeError(
    `Cannot copy a ${name}: its base class ${opaque.name} has private state. Add ${decorator} to ${opaque.name} if it is yours, or keep it in a field instead of extending it.`,
  );
}
