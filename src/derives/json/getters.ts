// `@Json` on a getter, which is written by its annotation and passed over on the way in.
import type * as t from "@babel/types";
import { renamed } from "../../naming/cases.js";
import { readOptions } from "../../options/table.js";
import { returnType } from "../../read/annotations/index.js";
import { readDoc } from "../../read/docs.js";
import { ancestry } from "../../read/lineage.js";
import type { ClassModel, DecoratorUse } from "../../read/model.js";
import { keyName } from "../../read/nodes.js";
import { readType } from "../../read/types.js";
import { Unsupported, type Property } from "../../shapes/shape.js";
import { cannotConvert, shapeUnder } from "./field-shape.js";
import { hasJson } from "./linking/classes.js";
import { OPTIONS, type JsonFieldOptions, type JsonTarget } from "./options.js";

export interface JsonGetter extends Property {
  node: t.Node;
}

const { rename, case: convention, codec } = OPTIONS.onField;
const PLACE = {
  table: { rename, case: convention, codec },
  label: "@Json on a getter",
  elsewhere: { table: OPTIONS.onField, label: "a field" },
};

function describe(target: JsonTarget, owner: ClassModel, use: DecoratorUse): JsonGetter[] {
  const getter = use.target.node as t.ClassMethod;
  const options = readOptions(use, owner, PLACE) as JsonFieldOptions;
  const name = keyName(getter.key, getter.computed);
  const stated = returnType(owner, use.target);
  const refuse = (message: string): [] => (target.report(getter.key, message), []);
  if (name === undefined || name.startsWith("#"))
    return refuse(
      "@Json writes a getter under its name, so that must be a plain and public one. Give it one.",
    );
  if (!stated && !options.codec)
    return refuse(`@Json writes a getter by its annotation, and "${name}" has none. Write its return type.`);
  const { optional = false, nullable = false } = stated ? readType(stated.node, stated.site) : {};
  const shape = shapeUnder(
    target.model,
    {
      owner,
      optional,
      nullable,
      read: (reading) => reading.read(stated!.node, { ...reading, site: stated!.site }),
    },
    options,
  );
  if (shape instanceof Unsupported) return refuse(cannotConvert(name, shape, getter.key, ", or a `codec`"));
  const key = renamed(name, { ...options, renameAll: target.optionsOn(owner).renameAll });
  return [{ name, key, shape, goes: "out", doc: readDoc(getter), node: getter.key }];
}

/** Those of its bases in this file too. An override with `@Json` takes the place of its namesake. */
export function gettersOf(target: JsonTarget): JsonGetter[] {
  const all = ancestry(target.model)
    .filter(hasJson)
    .flatMap((owner) => owner.getters.flatMap((use) => describe(target, owner, use)));
  return [...new Map(all.map((each) => [each.name, each])).values()];
}

export function checkGetters(model: ClassModel): void {
  for (const { node } of hasJson(model) ? [] : model.getters)
    model.file.problems.report(
      node,
      `@Json on a getter only adds it to the class's JSON. Add @Json to ${model.name} too.`,
    );
}
