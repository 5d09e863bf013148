// `role = Role.Admin`, with no annotation: the plugin takes an imported `Role` for an enum.
import type * as t from "@babel/types";
import type { Field } from "../../read/model.js";
import { annotationOf, dottedName, keyName, unwrap } from "../../read/nodes.js";
import { importOf, lookup } from "../../read/scope.js";
import { indexed } from "../../shapes/operators.js";
import { lazy, literalShape } from "../../shapes/shape.js";
import { traceName, type Found } from "../trace.js";
import { classAt, valueNode } from "./classes.js";
import type { Sight } from "./sight.js";
import { membersOf, shapeOfConstant } from "./trial.js";

/** `static ZERO = new Money(0)`, or a constant of an `@Enum`. */
function isInstance(owner: Found, name: string): boolean {
  const seen = classAt(owner);
  if (seen?.model?.variants?.some((each) => each.name === name)) return true;
  const member = seen?.node.body.body.find((each) => "key" in each && keyName(each.key) === name);
  const type = member && annotationOf(member);
  const value = member && "value" in member ? member.value : undefined;
  const made =
    type?.type === "TSTypeReference" ? type.typeName : value?.type === "NewExpression" && value.callee;
  return !!made && keyName(made) === owner.name;
}

function isLiteral(owner: Found, name: string): boolean {
  const members = membersOf(
    lazy(() => indexed(shapeOfConstant(owner, valueNode(owner)), literalShape(name))),
  );
  return members?.length === 1 && members[0]!.kind === "literal";
}

/** The initializer, if it is no member of what the plugin takes for the field's type. */
export function misreadInitializer(sight: Sight, field: Field): t.Node | undefined {
  const { owner, initializer, stated, isReadonly, origin } = field;
  const name = initializer && !stated ? dottedName(unwrap(initializer)) : undefined;
  if (name?.length !== 2 || !importOf(lookup(owner.site, name[0]!, "value"))) return undefined;
  const value = traceName(sight.imported, owner, name, "value");
  if (!value || value.declaration.node.type === "TSEnumDeclaration") return undefined;
  const [holder, member] = [{ ...value, members: [] }, value.members[0]];
  if (member === undefined) return initializer;
  const hasType = !!traceName(sight.imported, owner, name.slice(0, 1), "type");
  const fits =
    isReadonly && origin === "property"
      ? isLiteral(holder, member)
      : classAt(holder)
        ? isInstance(holder, member)
        : hasType;
  return fits ? undefined : initializer;
}
