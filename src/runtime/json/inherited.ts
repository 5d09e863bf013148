// Reading and writing a class whose base is in another file.
import { isPassed } from "../construction/feeds.js";
import { instantiate, writeField } from "../construction/instance.js";
import { own, type Properties } from "../objects.js";
import { undoConversions } from "./stored.js";
import { isReleased, type JsonField, type JsonLayout } from "./layout.js";
import { mismatch, refuseUnknownKeys, type Run } from "./run.js";
import { refusedInstance } from "./rules.js";
import { fieldTakesNull } from "./types/nulls.js";
import { keysOfField, type Omitted } from "./types/type.js";
import { isRecord } from "./values.js";

function assignRead(instance: Properties, field: JsonField, values: Properties): void {
  const value = own(values, field.name);
  if (value !== undefined) writeField(instance, field, value);
}

function fillAll(instance: Properties, layout: JsonLayout, values: Properties): void {
  if (layout.base) fillAll(instance, layout.base, values);
  layout.fill?.(instance, values);
  for (const field of layout.supplied ?? []) assignRead(instance, field, values);
}

function assemble(layout: JsonLayout, values: Properties): Properties {
  const { isCompiled, passed } = layout;
  const instance = isCompiled
    ? layout.make!(layout.owner, values, layout.base)
    : instantiate(layout, ({ name }) => own(values, name));
  if (isCompiled) fillAll(instance, layout, values);
  else {
    for (const field of layout.fields)
      if (field.again || !isPassed(passed, field.name)) assignRead(instance, field, values);
  }
  if (layout.unsure.length > 0) undoConversions(instance, layout, values);
  for (const field of layout.computed)
    if (own(values, field.name) === undefined) writeField(instance, field, field.compute!(instance));
  return instance;
}

/** A base that takes `null` for an absent key has let these through. */
function refuseNulls({ base, fields }: JsonLayout, data: Properties, run: Run): void {
  for (const field of base?.fields ?? []) {
    const key = keysOfField(field).find((each) => own(data, each) !== undefined);
    const isLetThrough = field.optional && field.goes !== "out" && fields.includes(field);
    if (isLetThrough && key !== undefined && data[key] === null && !fieldTakesNull(field))
      mismatch(run, null, "a value", [key]);
  }
}

/** The second release hands over the raw data of an omitted field, which a subclass may have made `skip`. */
function dropUnchecked({ fields }: JsonLayout, omitted: Omitted, data: Properties, values: Properties): void {
  for (const field of fields)
    if (omitted.has(field.name) && own(data, keysOfField(field)[0]!) !== undefined)
      values[field.name] = undefined;
}

export function readByLayout(layout: JsonLayout, data: unknown, run: Run, depth: number): unknown {
  if (!isRecord(data)) return mismatch(run, data, "an object");
  const start = run.count;
  const values: Properties = {};
  for (const base of layout.bases!) {
    base.layout.read(data, run, depth, values, base.omitted);
    if (base.omitted && isReleased(base.layout)) dropUnchecked(base.layout, base.omitted, data, values);
  }
  layout.read(data, run, depth, values);
  if (layout.refusesNull && !layout.base?.refusesNull) refuseNulls(layout, data, run);
  if (layout.isStrict) refuseUnknownKeys(run, data, layout.known);
  if (run.count !== start) return undefined;
  let instance: Properties | undefined;
  try {
    instance = assemble(layout, values);
    (instance as { $check?(): void }).$check?.();
    return instance;
  } catch (error) {
    return refusedInstance(run, error, data, layout, instance);
  }
}

/** The JSON of the base's fields, for the subclass to add its own to. */
export function inheritedJson(
  { base, dropped }: JsonLayout,
  instance: object,
  omitted?: Omitted,
): Properties {
  const json = base ? (omitted?.writeBase?.(base) ?? base.write(instance, omitted)) : {};
  for (const name of dropped) delete json[name];
  return json;
}
