// The method that makes a copy, and the steps that it shares with subclasses in other files.
import { lines, quote, type Code } from "../../expansion/code.js";
import { hasForeignBase } from "../../read/lineage.js";
import { callMaker } from "../construction/arguments.js";
import { checkCall, freezesItself } from "../construction/assign.js";
import {
  baseStep,
  constructingStep,
  forEachSupplied,
  hasSteps,
  instanceFrom,
  isLinked,
  maySupply,
  stepsOrTable,
} from "../construction/steps.js";
import { slotsOf } from "../construction/slots.js";
import { sameClassGuard } from "../construction/subclass-guard.js";
import { CHANGES, copyArguments, copyFields, type Changeable } from "./copy.js";
import type { WithTarget } from "./options.js";

/** Withers call it, and each subclass overrides it, in whatever file. */
export const COPY_WITH = "$copyWith";

const CONSTRUCT = "$copyNew";
const FILL = "$copyFields";

const changes = CHANGES.join(", ");

/** The test stands here because a property that is named at run time is only found fast where it is always the same. */
function supplying(layout: Code): Code {
  const mayDiffer =
    "field.get || name === field.name || changes && field.name in changes || copy[field.name] !== this[field.name]";
  return lines(
    `const layout = ${layout};`,
    forEachSupplied(`if (${mayDiffer}) $$copySupplied(this, copy, layout, field, ${changes});`),
  );
}

/** Adds the steps, and gives the statements that leave a `copy` made by them. */
function addSteps(target: WithTarget, changeable: Changeable): Code {
  const { model, self } = target;
  const constructing = constructingStep(
    target,
    copyArguments(target, changeable),
    baseStep(target, CONSTRUCT, `$$Arguments, ${changes}`),
  );
  const filling = lines(
    hasForeignBase(model) && `${baseStep(target, FILL, `copy, ${changes}`)};`,
    maySupply(model) && supplying(target.published("with")),
    copyFields(target, changeable),
  );
  if (constructing) target.add({ name: CONSTRUCT, parameters: ["Class", ...CHANGES], body: constructing });
  if (filling || model.base) target.add({ name: FILL, parameters: ["copy", ...CHANGES], body: filling });

  return lines(
    // Asked first: between the two steps, the engine would forget the classes that the base's step is about to see.
    isLinked(model) && "const state = $$stateIfAny(this, layout);",
    `const copy = ${instanceFrom(target, `this.${CONSTRUCT}`, [self, changes], !!constructing)};`,
    isLinked(model) && "if (state) $$restoreState(copy, state);",
    filling && `this.${FILL}(copy, ${changes});`,
  );
}

function withoutSteps(target: WithTarget, changeable: Changeable): Code {
  const { model } = target;
  const copy = callMaker(target, copyArguments(target, changeable));
  const filling = copyFields(target, changeable);
  const mayChangeOriginal = !!model.creator && slotsOf(model).all.some(({ feed }) => !feed);
  const refusal = quote(
    `The @Creator of ${model.name} has returned the instance that is being copied. It must make a new one.`,
  );
  return lines(
    `${freezesItself(model) ? "let" : "const"} copy = ${copy};`,
    mayChangeOriginal && `if (copy === this) throw new TypeError(${refusal});`,
    filling,
  );
}

export function addCopying(target: WithTarget, changeable: Changeable): void {
  const { model } = target;
  const copying = stepsOrTable(
    model,
    `const layout = ${target.published("with")};`,
    `$$copyByLayout(this, layout, ${changes})`,
    () =>
      lines(
        (hasSteps(model) ? addSteps : withoutSteps)(target, changeable),
        checkCall(target, "copy"),
        "return copy;",
      ),
  );
  target.add({ name: COPY_WITH, parameters: CHANGES, body: lines(sameClassGuard(target), copying) });
}
