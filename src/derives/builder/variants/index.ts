import { applyCase } from "../../../naming/cases.js";
import { staticName } from "../../../naming/identifiers.js";
import type { ClassModel } from "../../../read/model.js";
import { addVariantFactory, listedVariants } from "../../enum/variants.js";
import { expandBuilder } from "../expand.js";
import type { BuilderTarget } from "../options.js";
import { addFunction } from "../standalone.js";
import { checkOptions } from "./checks.js";
import { variantFunction } from "./functions.js";
import { payloadOf } from "./payload.js";
import { factoryOf } from "./statics.js";

export function expandVariants(target: BuilderTarget): void {
  checkOptions(target);
  for (const variant of target.withVariants().slice(1))
    if (payloadOf(variant).hasBuilder) expandBuilder(variant);
  for (const variant of listedVariants(target.model)) {
    const name = applyCase(variant.name, "camelCase");
    const member = addVariantFactory(target, variant, staticName(name), (model: ClassModel) =>
      factoryOf(target.from(model), variant),
    );
    if (!member || !target.options.standalone) continue;
    addFunction(target, { name, doc: member.doc, ...variantFunction(target, variant, member) });
  }
}
