import { cached } from "../maps.js";
import { isIdentifierName } from "../naming/identifiers.js";
import { allFields } from "../read/lineage.js";
import type { ClassModel, WrittenMember } from "../read/model.js";
import { lookup } from "../read/scope.js";
import type { ClassOutput } from "./class-output.js";
import { BY_RENAME, describeMember, type Member } from "./member.js";
import { HOOK } from "./published.js";

/** The ways in which the user can give one of the members another name, as in "with `rename`". */
function waysToRename(...members: Member[]): string {
  const ways = members.flatMap(({ renamedBy, field }) => renamedBy ?? (field ? BY_RENAME : []));
  return [...new Set(ways)].join(" or ");
}

function adviceOnClash(member: Member, earlier: Member): string {
  const ways = waysToRename(member, earlier);
  if (!ways) return "Neither has a `rename`, so remove one of the decorators.";
  const skipping = member.field || earlier.field ? ", or leave it out with `skip`" : "";
  return `You can rename one of them ${ways}${skipping}.`;
}

function kindsClash(a: string = "method", b: string = "method"): boolean {
  return !((a === "get" && b === "set") || (a === "set" && b === "get"));
}

function report(model: ClassModel, member: Member, problem: string): false {
  model.file.problems.report(member.node, `${describeMember(member)} generates "${member.name}", ${problem}`);
  return false;
}

function hasLegalName(model: ClassModel, member: Member): boolean {
  const { name, symbol, isStatic, kind } = member;
  if (symbol || kind === "constructor") return true;
  if (name === "constructor" || name === "__proto__") {
    return report(model, member, "which JavaScript reserves. Choose another name with `rename`.");
  }
  return (
    !isStatic ||
    isIdentifierName(name) ||
    // It has no declaration, or one that is written out.
    !member.type ||
    report(model, member, "but a static's name must be an identifier. Choose another.")
  );
}

/** Reports the generated members of one class that share a name, and drops the later ones. */
export function withoutClashes(model: ClassModel, members: Member[]): Member[] {
  const seen = new Map<string, Member[]>();
  return members.filter((member) => {
    const key = `${member.isStatic ? "static" : member.kind === "constructor" ? "new" : ""} ${member.name}`;
    const namesakes = seen.get(key) ?? [];
    const earlier = namesakes.find(({ kind }) => kindsClash(kind, member.kind));
    seen.set(key, [...namesakes, member]);
    if (earlier)
      return report(
        model,
        member,
        `and so does ${describeMember(earlier)}. ${adviceOnClash(member, earlier)}`,
      );
    return hasLegalName(model, member);
  });
}

/** What is written on an enum also stands in for what it would generate on its variants. */
function writtenRival(model: ClassModel, member: Member): WrittenMember | undefined {
  const own = (member.isStatic ? model.staticMembers : model.instanceMembers).get(member.name);
  const isFromEnum = !member.isStatic && member.use.target.node === model.variantOf?.site.node;
  const onEnum = isFromEnum
    ? model.variantOf!.instanceMembers.get(member.name)?.filter(({ code }) => code)
    : undefined;
  return (own ?? onEnum)?.find(({ kind }) => kindsClash(kind, member.kind));
}

/** A method that the user wrote wins over one from a class-level decorator. Any other clash is an error. */
export function settleCollisions(output: ClassOutput): void {
  const { model } = output;
  const fieldKeys = new Set(
    allFields(model)
      .filter(({ origin, isHidden }) => origin !== "assignment" || !isHidden)
      .map(({ key }) => key),
  );
  const wanted = output.members.filter((member) => {
    const rival = writtenRival(model, member);
    if (rival?.kind === "property" || (!member.isStatic && fieldKeys.has(member.name))) {
      const what = member.isStatic ? "static property" : "field";
      const ways = waysToRename(member);
      const advice = `You can rename the ${what}${ways && `, or the member ${ways}`}.`;
      return report(model, member, `which is also a ${what} of ${model.name}. ${advice}`);
    }
    if (rival && member.isExplicit) {
      return report(
        model,
        member,
        `which ${model.name} already has. Remove the decorator, or use \`rename\`.`,
      );
    }
    return !rival;
  });
  output.members = withoutClashes(model, wanted);
  if (output.published[0] && model.staticMembers.has(HOOK)) {
    const { use } = output.published[0];
    model.file.problems.report(
      use.node,
      `@${use.name} needs the static "${HOOK}", which ${model.name} already has. Give yours another name.`,
    );
  }
  for (const { node } of allFields(model).filter(({ name }) => name === "__proto__")) {
    model.file.problems.report(
      node,
      'A field cannot be called "__proto__": setting it would replace a prototype. Rename it.',
    );
  }
}

export function checkFunctionNames(outputs: Iterable<ClassOutput>): void {
  const generated = new Map<unknown, Map<string, ClassModel>>();
  for (const { model, functions } of outputs) {
    const scope = model.statement?.parent;
    const inScope = cached(generated, scope, () => new Map<string, ClassModel>());
    for (const member of functions) {
      const written = lookup(scope, member.name, "value");
      const isWritten =
        written !== undefined && written.scope === scope && written.node.type !== "TSDeclareFunction";
      const rival = inScope.get(member.name);
      if (isWritten || rival) {
        const other = rival ? `the function of ${rival.name}` : "a name in this scope";
        report(
          model,
          member,
          `which is already ${other}. Rename one of them; \`standalone: "name"\` names a class's function.`,
        );
      }
      inScope.set(member.name, model);
    }
  }
}
