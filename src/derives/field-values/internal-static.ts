import type { Code } from "../../expansion/code.js";
import type { MemberDescription } from "../../expansion/member.js";
import { firstFree } from "../../naming/identifiers.js";
import type { ClassModel } from "../../read/model.js";
import type { Target } from "../target.js";

/** Only code of the same file uses the name, so it can give way to the user's. */
export function internalName(model: ClassModel, name: string): string {
  return firstFree(name, (each) => model.staticMembers.has(each));
}

/** Adds a static that has no declaration, and gives the code for it. Unlike a function, it sees `#private` fields. */
export function addInternalStatic(
  target: Target,
  member: Pick<MemberDescription, "name" | "parameters" | "body">,
): Code {
  const name = internalName(target.model, member.name);
  target.add({ ...member, name, isStatic: true });
  return `${target.out.inner}.${name}`;
}
