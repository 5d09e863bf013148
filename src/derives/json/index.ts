import { hasForeignBase, outerBase } from "../../read/lineage.js";
import { checkInputs } from "../construction/construct.js";
import { defineDerive } from "../derive.js";
import { Coder } from "./coder.js";
import { declareFields } from "./declarations.js";
import { expandEnum } from "./enums.js";
import { isStrict, jsonFieldsOf, type JsonField } from "./fields.js";
import { inputsOf, nameOf } from "./inputs.js";
import { publishLayout } from "./layout.js";
import { OPTIONS, type JsonTarget } from "./options.js";
import { addReader } from "./reading/instance.js";
import { addReadingStatics, addToJson } from "./statics.js";
import { addWriter } from "./writing/instance.js";

function checkClass(target: JsonTarget): void {
  const { model } = target;
  const base = outerBase(model);
  if (base?.kind === "global" && /^(Array|Date|Map|Set|URL|\w+\dArray)$/.test(base.name)) {
    target.report(
      undefined,
      `@Json would leave out the contents of the ${base.name}. Keep the ${base.name} in a field instead of extending it.`,
    );
  }
  const tag = target.requestOn(model)?.options.at.tag;
  if (tag)
    target.report(tag, "`tag` names the key that tells an enum's variants apart. Move it to the @Enum.");
}

function checkConstruction(target: JsonTarget, fields: JsonField[]): void {
  const { model } = target;
  const uncovered = fields.find(
    ({ field, slot }) => !target.covers(field) && slot.feed && !slot.hasDefault && !field.type.optional,
  )?.field;
  if (!uncovered)
    return checkInputs(target, inputsOf(fields, nameOf), hasForeignBase(model) && !target.isClosed);
  target.report(
    undefined,
    `The constructor of ${model.name} requires "${uncovered.name}", which is in no JSON. Add @Json to ${uncovered.owner.name}.`,
  );
}

function expand(target: JsonTarget): void {
  const { model } = target;
  checkClass(target);
  const fields = jsonFieldsOf(target);
  const coder = new Coder(target, isStrict(target) ?? false);
  const [write, read] = [addWriter(coder, fields), addReader(coder, fields)];
  addToJson(target, `return ${write}(this);`);
  // An abstract class has only what its subclasses need.
  if (!model.isAbstract) {
    checkConstruction(target, fields);
    addReadingStatics(target, read);
  }
  publishLayout(target, fields, read, write);
  declareFields(target, fields);
}

export const Json = defineDerive({
  name: "Json",
  ...OPTIONS,
  expand,
  expandEnum: (target) => expandEnum(target, expand),
});
