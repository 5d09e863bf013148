// Rules and check methods, as `fromJSON` reports them.
import { hasOwn, isObject, own, type Properties } from "../objects.js";
import { published } from "../published.js";
import { refusedBy } from "./failure.js";
import type { JsonLayout } from "./layout.js";
import { addFinding, type JsonPath, type Run } from "./run.js";
import { keysOfField, type JsonType } from "./types/type.js";

export function brokenRule(run: Run, message: string, path: JsonPath): void {
  addFinding(run, { path, message });
}

/** The type with the rules of a companion, which hold for each member of a union too. */
export function checkedType(type: JsonType, test: (value: unknown, run: Run) => void): JsonType {
  const { members } = type;
  return Object.assign({}, type, {
    members: members && (() => members().map((each) => checkedType(each, test))),
    read(data: unknown, run: Run, depth: number) {
      const value = type.read(data, run, depth);
      test(value, run);
      return value;
    },
  });
}

/** A layout knows the keys of a class. In any other object, `userId` is taken for `user_id` or `user-id`. */
function keyIn(layout: JsonLayout | undefined, data: unknown, name: string): string {
  const field = layout?.fields.find((each) => each.name === name);
  const letters = (text: string): string => text.replace(/[-_]/g, "").toLowerCase();
  const given = isObject(data) ? data : {};
  const keys = field
    ? keysOfField(field)
    : [name].concat(Object.keys(given).filter((key) => letters(key) === letters(name)));
  return keys.find((key) => hasOwn(given, key)) ?? keys[0] ?? name;
}

/** Records what was thrown while an instance was made. Issues that name fields get the keys of the JSON. */
export function refusedInstance(
  run: Run,
  error: unknown,
  data: unknown,
  layout: JsonLayout,
  instance: unknown,
): undefined {
  const spell = (path: JsonPath): JsonPath => {
    let [value, json] = [instance, data];
    return path.map((step, index) => {
      const Class = isObject(value) ? value.constructor : undefined;
      const key =
        typeof step === "number" ? step : keyIn(index ? published(Class, "json") : layout, json, step);
      value = (value as Properties | undefined)?.[step];
      json = isObject(json) ? own(json, String(key)) : undefined;
      return key;
    });
  };
  return refusedBy(run, error, data, layout.name, [], layout.owner, spell);
}
