// Whether the types that a field or a companion names can be read and written.
import { explained } from "../../derives/json/obstacles.js";
import { rootsOf, type Root } from "../../derives/json/roots.js";
import type { Problems } from "../../problems.js";
import { allFields } from "../../read/lineage.js";
import type { ClassModel } from "../../read/model.js";
import { allows, argumentsOf } from "../../shapes/queries.js";
import type { Link } from "../../shapes/shape.js";
import { textOf } from "../analysis.js";
import type { Fault } from "./fault.js";
import { misreadInitializer } from "./inferred.js";
import type { Judge } from "./judge.js";
import { lostMethods, lostSubclasses, unreadFields } from "./losses.js";
import type { Mend } from "./mends.js";
import { mention } from "./sight.js";
import type { Use } from "./uses.js";
import { explain } from "./wording.js";

export interface Check {
  judge: Judge;
  problems: Problems;
  /** Each list is done whole, or not at all. */
  remedies: Mend[][];
}

interface Subject extends Root {
  /** How messages call it. */
  label: string;
  model: ClassModel;
}

/** Whether generated code reads it, writes it, or both. A hand-written `fromJSON` or `toJSON` takes over that half. */
function waysOf({ model }: Subject, { goes }: Use): NonNullable<Fault["still"]>[] {
  const isRead = goes !== "out" && !model.staticMembers.has("fromJSON");
  const isWritten = goes !== "in" && !model.instanceMembers.has("toJSON");
  return [...(isRead ? ["read" as const] : []), ...(isWritten ? ["written" as const] : [])];
}

function explainFault({ judge, remedies }: Check, fault: Fault, link: Link): string {
  const remedy = judge.remedyOf(fault);
  if ("mends" in remedy) remedies.push(remedy.mends);
  return explain(judge.sight, fault, remedy, link.name);
}

function checkUse(check: Check, subject: Subject, use: Use): void {
  const { judge, problems } = check;
  const { label, node, plan } = subject;
  const { shape, argumentOf, obstacle } = use;
  const ways = waysOf(subject, use);
  const fail = (reason: string, still?: Fault["still"]): void => {
    if (still) problems.warn(node, `${label} can only be ${still}: ${reason}`);
    else if (ways.length === 0) problems.warn(node, `${label} has no reader: ${reason}`);
    else problems.report(node, `${label} can be neither read nor written: ${reason}`);
  };
  if (obstacle && argumentOf)
    fail(
      `${argumentOf.name} reads its argument, and ${explained(obstacle, node)}. Change it, or give the field a \`codec\`.`,
    );
  if (shape.kind !== "link") return;
  if (shape.imported?.typeOnly && plan.needs.get(shape) === "ignored") {
    const generic = argumentOf?.name ?? "its base";
    fail(`${generic} reads its argument, so ${shape.name} needs a value import. Import it without \`type\`.`);
  }
  const fault = judge.faultOf(use);
  // A plainly imported name is taken for a class, whose `fromJSON` comes before the schema.
  if (fault?.isMissing && allows(subject.shape, "custom") && !shape.imported?.typeOnly)
    fail(
      `${mention(judge.sight, fault.type)} ${fault.problem}. Import it with \`type\`, and the \`schema\` alone reads it.`,
      fault.still,
    );
  else if (fault && (fault.isMissing || ways.some((way) => way !== fault.still)))
    fail(explainFault(check, fault, shape), fault.still);
}

/** A bound or a default is read only where a use of the generic has no argument. */
function checkStandIns(check: Check, { label, node }: Subject, { shape }: Use): void {
  if (shape.kind !== "parameter") return;
  for (const use of check.judge.usesIn(argumentsOf(shape))) {
    const fault = check.judge.faultOf(use);
    if (!fault || fault.still === "read") continue;
    const reason = explainFault(check, fault, use.shape as Link);
    check.problems.warn(node, `${label} cannot be read without an argument for ${shape.name}: ${reason}`);
  }
}

function checkSubject(check: Check, subject: Subject): void {
  const { judge, problems } = check;
  const { model, label, node, shape, goes } = subject;
  const uses = judge.usesIn([shape], goes);
  const field = uses.length > 0 ? allFields(model).find((each) => each.node === node) : undefined;
  const misread = field && misreadInitializer(judge.sight, field);
  if (misread) {
    const text = textOf(model.file, misread);
    return problems.report(
      node,
      `${label} has no annotation, and ${text} is no member of an enum. Write its type.`,
    );
  }
  for (const use of uses) {
    checkUse(check, subject, use);
    checkStandIns(check, subject, use);
    if (!waysOf(subject, use).includes("read")) continue;
    for (const loss of [lostSubclasses(judge, use), lostMethods(judge, use) ?? unreadFields(judge, use)])
      if (loss) problems.warn(node, `${label} ${loss}`);
  }
}

/** `model` may be the owner of a companion. */
export function checkFields(check: Check, model: ClassModel): void {
  const isClass = model.file.classes.has(model.site.node);
  for (const root of rootsOf(model))
    checkSubject(check, { ...root, model, label: isClass ? `"${root.name}"` : root.name });
  for (const root of check.judge.readArgumentsOf(model))
    checkSubject(check, { ...root, model, label: "What the base is given" });
}
