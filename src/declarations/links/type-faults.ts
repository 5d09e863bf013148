// An alias or an interface that has no value, and whether it can be given one.
import { explained } from "../../derives/json/obstacles.js";
import { codeIn, isVariable, liesIn } from "../../read/nodes.js";
import { declaredIn, lookup } from "../../read/scope.js";
import { obstacleIn } from "../../shapes/queries.js";
import { inferredFrom } from "../../shapes/references.js";
import type { Found } from "../trace.js";
import type { Fault } from "./fault.js";
import { valueMend } from "./mends.js";
import type { Sight } from "./sight.js";
import { shapeOfType } from "./trial.js";

/** `interface Response` beside `new Response()`: a constant would take the global's place. */
function isNameTaken({ name, declaration: { scope } }: Found): boolean {
  if (declaredIn(scope, name, "value")?.node.type.match(/^(?!TSModule)/)) return true;
  const code = codeIn(scope, ({ type }) =>
    /^(TS(Interface|TypeAlias)Declaration|ExportSpecifier)$/.test(type),
  );
  return code.some((site) => {
    if (site.node.type !== "Identifier" || site.node.name !== name || !isVariable(site)) return false;
    const isOwn = /^(ExportDefault|TSModule)Declaration$/.test(site.parent?.node.type ?? "");
    return !isOwn && [undefined, scope].includes(lookup(site, name, "value")?.scope);
  });
}

function isInAmbientNamespace({ declaration }: Found): boolean {
  return liesIn(declaration.scope, (node) => node.type === "TSModuleDeclaration" && node.declare);
}

/** The constant beside `type User = z.infer<typeof userSchema>`. */
function schemaBeside(type: Found): Found | undefined {
  const name = inferredFrom(type.declaration.node);
  const declaration = name === undefined ? undefined : declaredIn(type.declaration.scope, name, "value");
  return declaration?.node.type === "VariableDeclarator" ? { ...type, name: name!, declaration } : undefined;
}

export function valuelessFault(sight: Sight, type: Found): Fault {
  const fault = { type, problem: "is only a type", isMissing: true, mends: [] };
  if (isInAmbientNamespace(type) || sight.factsOf(type.file).isAmbient) return fault;
  if (isNameTaken(type))
    return {
      ...fault,
      advice: `Its file has another use for that name as a value, so rename one of the two`,
    };
  const schema = schemaBeside(type);
  if (schema) return { ...fault, mends: [valueMend(sight, type, schema)] };
  const shape = shapeOfType(type);
  const obstacle = obstacleIn(shape);
  if (!obstacle) return { ...fault, mends: [valueMend(sight, type)], behind: [shape] };
  const problem = `is only a type, and can have no companion as it stands: ${explained(obstacle, type.declaration.node)}`;
  return { ...fault, problem };
}
