// `Json.of<T>()`: the reader and writer of a type that is no class.
import type { ClassOutput } from "../../../expansion/class-output.js";
import { quote, record, type Code } from "../../../expansion/code.js";
import type { Expansion } from "../../../expansion/expansion.js";
import type { CompanionModel } from "../../../read/model.js";
import { typeArgumentsOf } from "../../../read/nodes.js";
import { docOf } from "../../../shapes/declarations.js";
import { alternatives, soleMember } from "../../../shapes/queries.js";
import { Unsupported, type Shape } from "../../../shapes/shape.js";
import { checkFit } from "../../rules/index.js";
import { Coder } from "../coder.js";
import { Factory } from "../homes.js";
import { describeType } from "../linking/type-of.js";
import { attempt, explained } from "../obstacles.js";
import { refuses } from "../options.js";
import { planOf } from "../plan.js";
import { rootsOf } from "../roots.js";
import { kindsOf, testRules } from "../rules.js";
import { codeOf, descriptionOf, withKeywords } from "../schema/draft.js";
import { withRules } from "../schema/objects.js";
import { withKeyOptions } from "./keys.js";
import { companionOptions, type CompanionOptions } from "./options.js";
import { ownDeclaration, rootShape, speaksOfKeys } from "./root.js";

function shapeOf(companion: CompanionModel, out: ClassOutput, options: CompanionOptions): Shape | undefined {
  const { site, owner } = companion;
  const { problems, isTypeScript } = owner.file;
  const [type] = typeArgumentsOf(site.node);
  if (!type) {
    const fix = isTypeScript
      ? "Write it out: `Json.of<Address>()`."
      : "That takes TypeScript; use a class with @Json.";
    return problems.report(
      site.node.callee,
      `Json.of needs the type that it reads as its type argument. ${fix}`,
    );
  }
  const usedCodecs = new Set<string>();
  const shape = attempt(() => {
    const root = rootShape(companion, type, options, usedCodecs);
    return speaksOfKeys(options) ? withKeyOptions(companion, out, root, options) : root;
  });
  if (shape instanceof Unsupported) {
    return problems.report(
      type,
      `Json.of cannot convert this type: ${explained(shape, type)}. Change the type, or give that part a codec under \`codecs\` or \`fields\`.`,
    );
  }
  const only = soleMember(shape);
  if (only?.kind === "link" && only.companion === companion)
    return problems.report(
      type,
      `${owner.name} would be read by nothing but itself. Give Json.of the type ${owner.name}.`,
    );
  for (const [name, { key }] of options.codecs ?? [])
    if (!usedCodecs.has(name))
      problems.warn(key, `No type in ${owner.name} is called ${name}. Remove its codec, or mend the name.`);
  return shape;
}

/** With the rules and the description of the type as a whole. */
function wholeType(
  coder: Coder,
  companion: CompanionModel,
  shape: Shape,
  { check, describe }: CompanionOptions,
): Code {
  const { name, file } = companion.owner;
  let type = coder.typeOf(shape);
  if (check?.length && checkFit(check, kindsOf(shape), name, file.problems)) {
    const tests = testRules(check, shape, { scope: coder.scope(), value: "data", path: [] });
    type = `$$checkedType(${type}, (data, run) => {\n${tests}\n})`;
  }
  if (!coder.settings.hasSchema) return type;
  const declaration = ownDeclaration(companion, typeArgumentsOf(companion.site.node)[0]!);
  const description = describe && declaration && descriptionOf(docOf(declaration));
  const refined = codeOf(withKeywords(withRules(coder, "schema", shape, check), { description }));
  return `$$describedAs(${type}, ${quote(name)}${refined === "schema" ? "" : `, (drafting, schema) => ${refined}`})`;
}

export function expandCompanion(companion: CompanionModel, expansion: Expansion): void {
  const options = companionOptions(companion);
  const out = expansion.outputOf(companion.owner);
  const shape = shapeOf(companion, out, options);
  if (!shape) return;
  const [factory, plan] = [new Factory(out), planOf({ shapes: [shape] })];
  rootsOf(companion.owner).push({
    name: companion.owner.name,
    node: typeArgumentsOf(companion.site.node)[0]!,
    shape,
    plan,
  });
  const coder = new Coder({
    home: factory,
    plan,
    describe: describeType,
    hasSchema: expansion.hasSchemas,
    isDescribed: !!options.describe,
    // What it does not say, it takes from its user.
    isStrict: refuses(options.unknownKeys) ?? "use.isStrict",
    refusesNull: refuses(options.nulls) ?? "use.refusesNull",
    strictRoots: options.unknownKeys && alternatives(shape),
  });
  const make = `(use) => {\n${factory.body(wholeType(coder, companion, shape, options))}\n}`;
  const isBare = [...plan.needs.keys()].some((each) => each.kind === "parameter" && each.default);
  const extras = record({ schemas: expansion.hasSchemas && "$$companionSchemas", isBare });
  const code = `$$companion(${quote(companion.owner.name)}, ${make}, ${extras})`;
  expansion.companions.push({ model: companion, code, isDebugged: !!options.debug });
}
