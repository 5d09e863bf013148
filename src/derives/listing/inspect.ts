// `console.log` does not call `toString()`, so `redact` needs Node.js's own hook too.
import type * as t from "@babel/types";
import { literalValue } from "../../read/literals.js";
import type { ClassModel } from "../../read/model.js";
import { dottedName, unwrap, type Site } from "../../read/nodes.js";
import { lookup } from "../../read/scope.js";
import type { Target } from "../target.js";

const INSPECT = "nodejs.util.inspect.custom";

/** `Symbol.for(INSPECT)`, `inspect.custom`, a variable that holds one, or an import that is named like one. */
function isInspectKey(key: t.Node, site: Site | undefined): boolean {
  const node = unwrap(key);
  if (node.type === "CallExpression") return node.arguments.some((each) => literalValue(each) === INSPECT);
  if (node.type === "MemberExpression") return dottedName(node.property)?.[0] === "custom";
  if (node.type !== "Identifier") return false;
  const declared = lookup(site, node.name, "value")?.node;
  const value = declared?.type === "VariableDeclarator" && declared.init;
  return /inspect|^custom$/i.test(node.name) || (!!value && isInspectKey(value, undefined));
}

function inspectsItself({ site }: ClassModel): boolean {
  return site.node.body.body.some(
    (member) =>
      member.type === "ClassMethod" && member.computed && !member.static && isInspectKey(member.key, site),
  );
}

export function hideFromConsole(target: Target): void {
  if (inspectsItself(target.model)) return;
  target.add({
    name: INSPECT,
    symbol: `Symbol.for("${INSPECT}")`,
    body: "return $$redacted(this);",
  });
}
