import type * as t from "@babel/types";
import { superCall } from "../read/constructor.js";
import type { Property } from "../read/fields.js";
import type { ClassModel } from "../read/model.js";
import type { Host } from "./host.js";

/** Moves initializers to the start of the constructor. TypeScript's transform puts the parameter properties before them. */
export function deferInitializers(
  { ownConstructor }: ClassModel,
  properties: Property[],
  { types }: Host,
): void {
  const { body } = ownConstructor!.site.node.body;
  const call = superCall(ownConstructor!)?.node;
  const superIndex = call
    ? body.findIndex(({ start, end }) => start! <= call.start! && call.end! <= end!)
    : -1;
  const assignments = properties.map((property): t.Statement => {
    const key = types.cloneNode(property.key);
    const place = types.memberExpression(types.thisExpression(), key, types.isLiteral(key));
    const statement = types.expressionStatement(types.assignmentExpression("=", place, property.value!));
    statement.loc = property.value!.loc;
    property.value = null;
    return statement;
  });
  body.splice(superIndex + 1, 0, ...assignments);
}
