import { fromJson, standardSchema, tryFromJson } from "../entries.js";
import type { JsonType, JsonUse } from "./type.js";

type Instance = [make: unknown, use: JsonUse, made: unknown];

/** Under the first type argument, so that an instance lives no longer than its user. */
let typeInstances: WeakMap<object, Instance[]> | undefined;

function isSameUse(a: JsonUse, b: JsonUse): boolean {
  const left = a.arguments ?? [];
  const right = b.arguments ?? [];
  return (
    a.isBare === b.isBare &&
    !a.isStrict === !b.isStrict &&
    !a.refusesNull === !b.refusesNull &&
    left.length === right.length &&
    left.every((each, index) => each === right[index])
  );
}

/** Equal uses get one instance. So a recursive type meets itself again, and is not made anew at each level. */
export function instanceFor<Made>(make: (use: JsonUse) => Made, use: JsonUse): Made {
  const anchor = use.arguments?.[0] ?? make;
  typeInstances ??= new WeakMap();
  const known = typeInstances.get(anchor)?.find((each) => each[0] === make && isSameUse(each[1], use));
  if (known) return known[2] as Made;
  const made = make(use);
  typeInstances.set(anchor, (typeInstances.get(anchor) ?? []).concat([[make, use, made]]));
  return made;
}

interface Extras {
  /** Makes the `jsonSchema` of a type. */
  schemas?(type: () => JsonType): object;
  isBare?: boolean;
}

/** What `Json.of` expands to. Nothing is looked up before the first use, since the file may be in an import cycle. */
export function companion(
  name: string,
  make: (use: JsonUse) => JsonType,
  { schemas, isBare }: Extras = {},
): object {
  let type: JsonType | undefined;
  const own = (): JsonType => (type ??= instanceFor(make, { isBare }));
  const read: JsonType["read"] = (data, run) => (type ?? own()).read(data, run, 0);
  return {
    fromJSON: (data: unknown) => fromJson(read, data, name),
    tryFromJSON: (data: unknown) => tryFromJson(read, data, name),
    toJSON: (value: unknown) => own().write(value, name),
    "~standard": standardSchema(read, schemas?.(own)),
    $jsonType: (use: JsonUse) => instanceFor(make, use),
  };
}
