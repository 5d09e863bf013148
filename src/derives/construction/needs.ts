// What a constructor reads of its arguments that generated code would not give it.
import { isSamePath, startsWith, type Path } from "../../read/arguments/parts.js";
import type { ArgumentUse } from "../../read/arguments/roles.js";
import { argumentUses } from "../../read/arguments/uses.js";
import type { Constructor } from "../../read/model.js";
import { declaredKeys } from "../../read/declared-keys.js";
import { parameterAt, passedAs } from "./candidates.js";
import type { Need } from "./feed.js";

/** `given` are the paths that get a field's value. The objects on the way to them are made for the call. */
export function needsOf(constructor: Constructor, given: Path[], inherited: Need[]): Need[] {
  const { uses, optional } = argumentUses(constructor);
  const isMade = (path: Path): boolean => given.some((each) => startsWith(each, path));
  const keysAt = (path: Path): Map<string, boolean> | undefined =>
    declaredKeys(parameterAt(constructor, path).annotation, path.slice(1), constructor.site);

  const missingFrom = (path: Path): Path | undefined => {
    const missing = path.map((_, index) => path.slice(0, index + 1)).find((start) => !isMade(start));
    if (!missing || given.some((each) => startsWith(path, each))) return undefined;
    const isDeclaredOptional = keysAt(missing.slice(0, -1))?.get(String(missing.at(-1))) === false;
    return isDeclaredOptional || optional.some((each) => isSamePath(each, missing)) ? undefined : missing;
  };

  /** Generated code passes `{ x, y }`. This gives what the use may read of such an object and find missing. */
  const readOfMade = ({ kind, part: { path } }: ArgumentUse): Path | undefined => {
    if (kind === "other") return path;
    const required = [...(kind === "test" ? [] : (keysAt(path) ?? []))].filter(
      ([, isRequired]) => isRequired,
    );
    const unread = required.map(([key]) => [...path, key]).find((each) => missingFrom(each));
    return kind === "pass" ? undefined : unread;
  };

  return uses.flatMap((use) => {
    const { path } = use.part;
    if (given.some((each) => startsWith(path, each)) || path.length === 0) return [];
    if (use.kind === "store-all" && !isMade(path)) return [];
    const ofBase = use.kind === "pass" ? inherited.flatMap((need) => passedAs(use, need) ?? []) : [];
    const [unmet] = [
      isMade(path) ? readOfMade(use) : missingFrom(path),
      ...ofBase.map((part) =>
        isMade(part.path) && !given.some((each) => isSamePath(each, part.path))
          ? part.path
          : missingFrom(part.path),
      ),
    ].filter((each) => each !== undefined);
    return unmet ? { parameter: parameterAt(constructor, path), path: unmet, node: use.node } : [];
  });
}
