// Generic classes, once their arguments are known, and where they are not.
import { isObject, type Properties } from "../../objects.js";
import type { JsonEnum, JsonLayout } from "../layout.js";
import { readLevel } from "../nested.js";
import { isRecord, setEntry } from "../values.js";
import { asFallback, variantTypes } from "../variants.js";
import { classType } from "./link.js";
import { membersOf } from "./members.js";
import type { JsonType, JsonUse } from "./type.js";
import { unionType } from "./union.js";

/** By instance, the layout with the type arguments that it was read with. */
let layoutsRead: WeakMap<object, JsonLayout> | undefined;

/** A `Page<Login>` that was read as one is written as one, by `JSON.stringify` too. */
export function genericWriter(bare: JsonLayout): JsonLayout["write"] {
  return (instance) => (layoutsRead?.get(instance) ?? bare).write(instance);
}

export function genericClassType(layout: JsonLayout): JsonType {
  const { owner, name } = layout;
  const bare = classType(owner, name);
  const read: JsonType["read"] = (data, run, depth) => {
    const instance = readLevel(layout.read as never, data, run, depth + 1);
    if (isObject(instance)) (layoutsRead ??= new WeakMap()).set(instance, layout);
    return instance;
  };
  return Object.assign({}, bare, {
    layout,
    read: layout.isByHand || !("$fromJson" in owner) ? bare.read : read,
    write(value: unknown, field: string, key?: string | number) {
      const isGenerated = !layout.hasOwnWriter && isObject(value) && value.toJSON === owner.prototype.toJSON;
      return isGenerated ? layout.write(value) : bare.write(value, field, key);
    },
  });
}

export function genericEnumType(ofEnum: JsonEnum, use: JsonUse): JsonType {
  const variants = variantTypes(ofEnum, use);
  const union = unionType(() => variants, ofEnum.name);
  if (!ofEnum.fallback) return union;
  const read: JsonType["read"] = (data, run, depth) => union.read(asFallback(data, ofEnum), run, depth);
  return { expected: ofEnum.name, kind: "object", read, write: union.write, sides: [union] };
}

/** A type parameter that is read as its bound. An instance may hold more than that, and all of it is written. */
export function boundType(bound: JsonType): JsonType {
  const write: JsonType["write"] = (value, field, key = "") => {
    if (isObject(value) && typeof value.toJSON === "function" && (bound.isAnything || bound.fields))
      return value.toJSON(String(key));
    const json = bound.write(value, field, key);
    if (json === value || !isRecord(json) || !isRecord(value) || value.toJSON) return json;
    const declared = membersOf(bound).flatMap(({ fields = [] }) => fields.map(({ name }) => name));
    for (const name of declared.length > 0 ? Object.keys(value) : [])
      if (!declared.includes(name) && value[name] !== undefined)
        setEntry(json as Properties, name, value[name]);
    return json;
  };
  return Object.assign({}, bound, { write });
}
