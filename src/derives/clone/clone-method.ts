// The method that clones one instance as part of a graph, and the steps that it shares with subclasses.
import { lines, when, type Code } from "../../expansion/code.js";
import { eagerUses } from "../../read/eager-reads.js";
import { allFields, hasForeignBase } from "../../read/lineage.js";
import type { ClassModel, Field } from "../../read/model.js";
import { mayHoldOwnFunction } from "../../read/own-functions.js";
import { isPrimitive } from "../../read/types.js";
import { argumentsOf, callMaker, safeFrom, type Given } from "../construction/arguments.js";
import { assignKeepingAbsent, checkCall, freezesItself, keepingAbsent } from "../construction/assign.js";
import { isRemadeObject } from "../construction/feed.js";
import { fedSlots } from "../construction/slots.js";
import {
  baseStep,
  constructingStep,
  hasSteps,
  instanceFrom,
  isLinked,
  stepsOrTable,
} from "../construction/steps.js";
import { changesOrUsesArgument } from "../construction/writes.js";
import { trustedType } from "../field-values/trusted-type.js";
import { isShallow, type CloneTarget } from "./options.js";

const CONSTRUCT = "$cloneNew";
const FILL = "$cloneFields";

function isDeep(target: CloneTarget, field: Field): boolean {
  return !isShallow(target, field) && !isPrimitive(trustedType(field));
}

/** Each object is cloned once, so this may be evaluated twice. */
function clonedValue(target: CloneTarget, field: Field, seen: Code): Code {
  const held = target.out.access(field);
  return isDeep(target, field) ? `$$cloneValue(${held}, ${seen})` : held;
}

/** Whether the constructor may do more with the objects that it is given than to look at them and store them. */
export function meddles(model: ClassModel): boolean {
  // A frozen copy could not be given the clones afterwards.
  const isUnusual = eagerUses(model).some(
    ({ kind }) => kind === "escape" || kind === "fill" || kind === "freeze",
  );
  return isUnusual || changesOrUsesArgument(model, ["other"]);
}

/** What the constructor's arguments are cloned with. */
function withinOf({ model }: CloneTarget): Code {
  return meddles(model) ? "$$meddled(seen)" : "within";
}

function cloneArguments(target: CloneTarget): Given[] {
  const within = withinOf(target);
  return argumentsOf(fedSlots(target.model), ({ field, feed }) => {
    const value = clonedValue(target, field, within);
    const data = mayHoldOwnFunction(target.model, field) ? `$$dataOf(this, ${value})` : value;
    return safeFrom(feed!, data);
  });
}

/** Every field is assigned, since the constructor may have been given the original's value, or a subclass's own. */
function cloneFields(target: CloneTarget): Code {
  return lines(
    fedSlots(target.model)
      .filter(({ feed, field }) => isRemadeObject(feed!) && isDeep(target, field))
      .map(({ field }) => `$$noteStored(seen, ${target.out.access(field, "copy")});`),
    allFields(target.model).map((field) =>
      when(
        mayHoldOwnFunction(target.model, field)
          ? `!$$isOwnFunction(this, ${target.out.access(field)})`
          : undefined,
        assignKeepingAbsent(target, field, "copy", clonedValue(target, field, "seen")),
      ),
    ),
    keepingAbsent(target),
  );
}

/** Adds the steps, and gives the code that makes the copy and the code that fills it. */
function addSteps(target: CloneTarget): [made: Code, filling: Code] {
  const { model, self } = target;
  const constructing = constructingStep(
    target,
    cloneArguments(target),
    baseStep(target, CONSTRUCT, `$$Arguments, ${withinOf(target)}, seen`),
  );
  if (constructing)
    target.add({ name: CONSTRUCT, parameters: ["Class", "within", "seen"], body: constructing });
  const body = lines(
    hasForeignBase(model) && `${baseStep(target, FILL, "copy, seen")};`,
    cloneFields(target),
  );
  target.add({ name: FILL, parameters: ["copy", "seen"], body });
  return [
    instanceFrom(target, `this.${CONSTRUCT}`, [self, "within", "seen"], !!constructing),
    lines(isLinked(model) && "$$cloneState(this, copy, layout, seen);", `this.${FILL}(copy, seen);`),
  ];
}

function compiled(target: CloneTarget): Code {
  const { model } = target;
  const [made, filling] = hasSteps(model)
    ? addSteps(target)
    : [callMaker(target, cloneArguments(target)), cloneFields(target)];
  const mayGoOn = isLinked(model) || allFields(model).some((field) => isDeep(target, field));
  const mayLeadBack = hasForeignBase(model) || fedSlots(model).some(({ field }) => isDeep(target, field));
  return lines(
    `if (again) { let copy = again; ${filling} return copy; }`,
    mayLeadBack
      ? "const within = $$enterClone(seen, this);"
      : made.includes("within") && "const within = seen;",
    `const made = ${made};`,
    `let copy = ${mayLeadBack ? "$$settleClone" : "$$noteClone"}(seen, this, made);`,
    mayLeadBack && "if (!within) return copy;",
    when(mayGoOn && !freezesItself(model) ? "!seen.postponed?.has(this)" : undefined, filling),
    freezesItself(model) && "$$replaceClone(seen, this, made, copy);",
    checkCall(target, "copy") && "$$checkLater(seen, copy);",
    "return copy;",
  );
}

/** The body of `$clone(seen, again)`. A subclass without the decorator has written a `clone` of its own, or is refused there. */
export function cloneBody(target: CloneTarget): Code {
  const { model, self } = target;
  const guard = `if (this.constructor !== ${self} && Object.getPrototypeOf(this) !== ${self}.prototype) return again || $$cloneByMethod(this, seen);`;
  const start = `const layout = ${target.published("clone")};`;
  return lines(
    guard,
    stepsOrTable(model, start, "$$cloneByLayout(this, layout, seen, again)", () => compiled(target)),
  );
}
