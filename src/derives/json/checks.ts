// The mistakes of a `@Json` class as a whole.
import { descendants, outerBase } from "../../read/lineage.js";
import { dottedName } from "../../read/nodes.js";
import { lookup } from "../../read/scope.js";
import { checkInputs } from "../construction/construct.js";
import { checkDistinct, checkDistinctNames } from "../distinct-names.js";
import type { JsonClass } from "./class.js";
import { usedCodecs } from "./field-shape.js";
import { propertiesOf } from "./fields.js";
import { inputsOf, nameOf } from "./inputs.js";
import { hasJson } from "./linking/classes.js";
import type { JsonTarget } from "./options.js";
import { keysOf } from "./properties.js";

function checkBase(target: JsonTarget): void {
  const base = outerBase(target.model);
  if (base?.kind === "global" && /^(Array|Date|Map|Set|URL|\w+\dArray)$/.test(base.name)) {
    target.report(
      undefined,
      `@Json would leave out the contents of the ${base.name}. Keep the ${base.name} in a field instead of extending it.`,
    );
  }
}

function checkOptions(target: JsonTarget): void {
  const { model } = target;
  const tag = target.requestOn(model)?.options.at.tag;
  if (tag)
    target.report(tag, "`tag` names the key that tells an enum's variants apart. Move it to the @Enum.");
  const codecs = target.requestOn(model)?.options.codecs ? target.options.codecs : undefined;
  const users = codecs ? [model, ...descendants(model).filter(hasJson)] : [];
  for (const user of users) propertiesOf(target.on(user));
  for (const [name, { key }] of codecs ?? []) {
    if (!users.some((user) => usedCodecs(user).has(name)))
      model.file.problems.warn(
        key,
        `No field of ${model.name} has a type called ${name}. Remove its codec, or mend the name.`,
      );
  }
}

function checkKeys({ target, fields, getters, tag }: JsonClass): void {
  const keys = fields.flatMap(({ field, property }) =>
    property ? keysOf(property).map((name) => ({ field, name })) : [],
  );
  checkDistinct(target, keys, "Give one of them another key with `rename`.");
  if (new Set(keys.map(({ name }) => name)).size === keys.length)
    checkDistinctNames(
      target,
      fields.flatMap(({ field, property }) => (property ? field : [])),
    );
  for (const { field } of keys.filter(({ name }) => name === tag?.key)) {
    target.report(
      field.node,
      `The key "${tag!.key}" names the variant, so "${field.key}" cannot have it too. Give the enum another \`tag\`, or the field a \`rename\`.`,
    );
  }
  const taken = new Set([tag?.key, ...keys.map(({ name }) => name)]);
  const names = new Set(keys.map(({ field }) => field.name));
  for (const { name, key, node } of getters) {
    if (taken.has(key))
      target.report(node, `The JSON has the key "${key}" already. Give this getter a \`rename\`.`);
    else if (names.has(name))
      target.report(node, `The JSON has the field "#${name}" already. Give one of them another name.`);
    taken.add(key);
  }
}

/** A symbol is no key in JSON, but `[Channel.Mail]` looks like one. */
function warnOfComputedKeys(target: JsonTarget): void {
  const { model } = target;
  for (const { computedKey, decorators, node } of target.isClosed ? [] : model.fields) {
    const name = computedKey && dottedName(computedKey);
    const isSymbol = name?.[0] === "Symbol" || (name?.length === 1 && holdsSymbol(target, name[0]!));
    if (!computedKey || isSymbol || decorators.some((use) => use.name === "Skip")) continue;
    model.file.problems.warn(
      node,
      "@Json leaves out a field with a computed key. Write the key itself, or mark the field with @Skip.",
    );
  }
}

function holdsSymbol({ model }: JsonTarget, name: string): boolean {
  const node = lookup(model.site, name, "value")?.node;
  const value = node?.type === "VariableDeclarator" ? node.init : undefined;
  return value?.type === "CallExpression" && dottedName(value.callee)?.[0] === "Symbol";
}

function checkConstruction({ target, fields }: JsonClass): void {
  const { model } = target;
  const uncovered = fields.find(
    ({ field, slot }) => !target.covers(field) && slot.feed && !slot.hasDefault && !field.type.optional,
  )?.field;
  if (!uncovered) return checkInputs(target, inputsOf(fields, nameOf), target.inherits);
  target.report(
    undefined,
    `The constructor of ${model.name} requires "${uncovered.name}", which is in no JSON. Add @Json to ${uncovered.owner.name}.`,
  );
}

export function checkClass(json: JsonClass): void {
  const { target } = json;
  checkBase(target);
  checkOptions(target);
  checkKeys(json);
  warnOfComputedKeys(target);
  if (!target.model.isAbstract) checkConstruction(json);
}
