// `Json.of<T>()`: the reader and writer of a type that is no class.
import { quote, record, type Code } from "../../../expansion/code.js";
import type { Expansion } from "../../../expansion/expansion.js";
import type { CompanionModel } from "../../../read/model.js";
import { typeArgumentsOf } from "../../../read/nodes.js";
import { docOf } from "../../../shapes/declarations.js";
import { alternatives } from "../../../shapes/queries.js";
import type { Shape } from "../../../shapes/shape.js";
import { checkFit } from "../../rules/index.js";
import { Coder } from "../coder.js";
import { Factory } from "../homes.js";
import { describeType } from "../linking/type-of.js";
import { refuses } from "../options.js";
import { planOf } from "../plan.js";
import { rootsOf } from "../roots.js";
import { kindsOf, testRules } from "../rules.js";
import { codeOf, descriptionOf, withKeywords } from "../schema/draft.js";
import { withRules } from "../schema/objects.js";
import { companionOptions, type Companion } from "./options.js";
import { ownDeclaration, shapeOf } from "./root.js";

function refuseUntyped({ site, owner: { file } }: CompanionModel): void {
  const fix = file.isTypeScript
    ? "Write it out: `Json.of<Address>()`."
    : "That takes TypeScript; use a class with @Json.";
  file.problems.report(site.node.callee, `Json.of needs the type that it reads as its type argument. ${fix}`);
}

/** With the rules and the description of the type as a whole. */
function wholeType(coder: Coder, companion: Companion, shape: Shape): Code {
  const { check, describe } = companion.options;
  const { name, file } = companion.owner;
  let type = coder.typeOf(shape);
  if (check?.length && checkFit(check, kindsOf(shape), name, file.problems)) {
    const tests = testRules(check, shape, { scope: coder.scope(), value: "data", path: [] });
    type = `$$checkedType(${type}, (data, run) => {\n${tests}\n})`;
  }
  if (!coder.settings.hasSchema) return type;
  const declaration = ownDeclaration(companion);
  const description = describe && declaration && descriptionOf(docOf(declaration));
  const refined = codeOf(withKeywords(withRules(coder, "schema", shape, check), { description }));
  return `$$describedAs(${type}, ${quote(name)}${refined === "schema" ? "" : `, (drafting, schema) => ${refined}`})`;
}

export function expandCompanion(model: CompanionModel, expansion: Expansion): void {
  const { site, owner } = model;
  const options = companionOptions(model);
  const [type] = typeArgumentsOf(site.node);
  if (!type) return refuseUntyped(model);
  const companion = { ...model, type, options, out: expansion.outputOf(owner) };
  const shape = shapeOf(companion);
  if (!shape) return;
  const [factory, plan] = [new Factory(companion.out), planOf({ shapes: [shape] })];
  rootsOf(owner).push({ name: owner.name, node: type, shape, plan });
  const coder = new Coder(factory, plan, describeType, {
    hasSchema: expansion.hasSchemas,
    isDescribed: !!options.describe,
    // What it does not say, it takes from its user.
    isStrict: refuses(options.unknownKeys) ?? "use.isStrict",
    refusesNull: refuses(options.nulls) ?? "use.refusesNull",
    strictRoots: options.unknownKeys && alternatives(shape),
  });
  const make = `(use) => {\n${factory.body(wholeType(coder, companion, shape))}\n}`;
  const isBare = [...plan.needs.keys()].some((each) => each.kind === "parameter" && each.default);
  const extras = record({ schemas: expansion.hasSchemas && "$$companionSchemas", isBare });
  const code = `$$companion(${quote(owner.name)}, ${make}, ${extras})`;
  expansion.companions.push({ model, code, isDebugged: !!options.debug });
}
