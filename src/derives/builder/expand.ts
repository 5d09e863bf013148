import { staticName } from "../../naming/identifiers.js";
import { markOwnFunctions } from "../construction/own-functions.js";
import { readBlueprint } from "./blueprint.js";
import { checkBuild } from "./build.js";
import { builderClass } from "./builder-class.js";
import { customSteps } from "./custom-steps.js";
import { builderLayout } from "./description.js";
import { settersOf } from "./nested-setters.js";
import { storageSetter } from "./setters.js";
import { addStandalone } from "./standalone.js";
import type { BuilderTarget } from "./options.js";
import { toBuilderBody } from "./to-builder.js";
import { builderTypes, completeBuilder, startSignatures } from "./types.js";

export function expandBuilder(target: BuilderTarget): void {
  const { model, out, options } = target;
  const blueprint = readBlueprint(target);
  const steps = [
    ...blueprint.fields.flatMap((each) => settersOf(blueprint, each)),
    // A stored value with a field's name has been reported already.
    ...blueprint.storage
      .filter(({ name }) => !blueprint.fields.some(({ field }) => field.name === name))
      .map((stored) => storageSetter(blueprint, stored)),
    ...customSteps(blueprint),
  ];

  if (!model.isAbstract) {
    target.add({
      name: staticName(options.start ?? "builder"),
      renamedBy: "with `start`",
      isStatic: true,
      doc: `Starts building an instance of \`${model.name}\`.`,
      parameters: ["presets"],
      body: `return new (${blueprint.layout}).Builder(presets);`,
      type: startSignatures,
    });
  }
  target.add({
    name: "toBuilder",
    doc: "Starts a builder from the values of this instance.",
    body: toBuilderBody(blueprint),
    type: (types) => `(): ${completeBuilder(types)}`,
    breaksOverride: true,
  });
  checkBuild(blueprint);
  markOwnFunctions(target);
  const layout = builderLayout(
    blueprint,
    steps,
    target.expansion.placeholder(builderClass(blueprint, steps)),
  );
  target.publishOnce("builder", layout);
  out.nestedTypeNames.add("Builder").add("FullBuilder");
  out.nestedTypes.push((types) => builderTypes(types, blueprint, steps));

  // On an enum, `standalone` asks for other functions.
  const standalone = target.requestOn(model)?.options.standalone as typeof options.standalone;
  if (standalone && model.isAbstract)
    target.report(
      options.at.standalone,
      `\`standalone\` cannot construct ${model.name}, which is abstract. Put it on a subclass.`,
    );
  else if (standalone) addStandalone(blueprint, standalone);
}
