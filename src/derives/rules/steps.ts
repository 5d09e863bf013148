// The methods through which a class's rules are reached. Classes in other files call them, so they are frozen.
import { lines, list, localNamer, quote, type Code } from "../../expansion/code.js";
import { descendants, hasForeignBase } from "../../read/lineage.js";
import type { ClassModel, Field } from "../../read/model.js";
import type { Target } from "../target.js";
import { fieldKinds } from "./field-kinds.js";
import { hasRules, ownRules, rulesOf, type RuledField } from "./fields.js";
import { checkFit } from "./kinds.js";
import { checkRanges } from "./options.js";
import { ruleTests } from "./tests.js";

/**
 * `$rules(broken, key, value)` adds an issue for each broken rule to `broken`, which it makes if need be, and returns
 * that. With a `key` it tests `value` for that field and does not touch the instance; without, it tests every field.
 */
const RULES = "$rules";

/** `$obey(key, value)` throws what `$rules` finds. */
const OBEY = "$obey";

/**
 * `$check("#")` runs the methods and leaves out the rules. It is a string in the place of the list `marked`, since a
 * released `$check` hands it on unharmed: it calls only `includes` on it, and joins it to a list.
 */
export const METHODS_ONLY: Code = quote("#");

/** What `$rules` calls the field. The `#id` of two classes are two fields. */
export function ruleKey({ key, isPrivate, owner }: Field): string {
  return isPrivate ? owner.name + key : key;
}

function inheritsRules({ base }: ClassModel): boolean {
  return base?.kind === "local" && hasRules(base.model);
}

function fieldTests({ model, out }: Target, { field, rules }: RuledField): Code {
  const { problems, isTypeScript } = model.file;
  const kinds = fieldKinds(field);
  checkFit(rules, kinds, `"${field.name}"`, problems);
  checkRanges(rulesOf(field, model), problems);
  const local = localNamer("broken", "key", "given");
  const value = local(field.stem);
  const onBroken = (message: Code, path: Code[]): Code =>
    `broken = $$withIssue(broken, ${list([quote(field.name), ...path])}, ${message});`;
  return lines(
    `if (key === undefined || key === ${quote(ruleKey(field))}) {`,
    `const ${value} = key === undefined ? ${out.access(field)} : given;`,
    // Nothing holds JavaScript to the type that it states.
    ruleTests(rules, value, isTypeScript ? kinds : undefined, { out, local, onBroken }),
    "}",
  );
}

/** Adds the steps of a class with rules. Gives the statement with which its `$check` must start, if any. */
export function addRuleSteps(target: Target): Code | undefined {
  const { model } = target;
  const own = ownRules(model);
  if (own.length === 0) return undefined;
  const isOpen = hasForeignBase(model);
  const ofBase = `broken = super.${RULES}(broken, key, given);`;
  target.add({
    name: RULES,
    parameters: ["broken", "key", "given"],
    body: lines(
      inheritsRules(model) ? ofBase : isOpen && `if (super.${RULES}) ${ofBase}`,
      own.map((each) => fieldTests(target, each)),
      "return broken;",
    ),
  });
  const name = `this.constructor === ${target.self} ? ${quote(model.name)} : undefined`;
  target.add({
    name: OBEY,
    parameters: ["key", "given"],
    body: `const broken = this.${RULES}(undefined, key, given);\nif (broken) throw $$brokenRules(this, broken, ${name});`,
  });
  if (inheritsRules(model)) return undefined;
  // Every `$check` starts with its base's. So the first class of the chain to have rules runs them all, once and first.
  return `if (${isOpen ? `!super.${RULES} && ` : ""}!marked?.includes(${METHODS_ONLY})) this.${OBEY}();`;
}

/** The statement that throws unless the value in the variable may be stored in the field of `this`. */
export function obeyCall(model: ClassModel, field: Field, value: Code): Code | undefined {
  const given = `${quote(ruleKey(field))}, ${value}`;
  if (hasRules(model)) return `this.${OBEY}(${given});`;
  const mayInherit = hasForeignBase(model) && !field.isPrivate;
  return mayInherit || descendants(model).some(hasRules) ? `this.${OBEY}?.(${given});` : undefined;
}
