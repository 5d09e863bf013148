import { defineDerive } from "../derive.js";
import { checkClass } from "./checks.js";
import { jsonClassOf } from "./class.js";
import { declareFields } from "./declarations.js";
import { expandEnum } from "./enums.js";
import { publishLayout } from "./layout.js";
import { OPTIONS, type JsonTarget } from "./options.js";
import { addReader } from "./reading/instance.js";
import { addSchema } from "./schema/class.js";
import { addReadingStatics, addToJson } from "./statics.js";
import { addWriter } from "./writing/instance.js";

function expand(target: JsonTarget): void {
  const json = jsonClassOf(target);
  checkClass(json);
  const { read, write } = publishLayout(json, {
    write: addWriter(json),
    read: addReader(json),
    schema: addSchema(json),
  });
  addToJson(target, `return ${write}(this);`);
  // An abstract class has only what its subclasses need.
  if (!target.model.isAbstract) addReadingStatics(target, read);
  declareFields(json);
}

export const Json = defineDerive({
  name: "Json",
  ...OPTIONS,
  expand,
  expandEnum: (target) => expandEnum(target, expand),
});
