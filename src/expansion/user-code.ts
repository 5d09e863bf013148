import { cached } from "../maps.js";
import type { UserCode } from "../options/readers.js";
import { inspectExpression, type ExpressionFacts } from "../read/expressions.js";
import { dottedName, isFunction, liesIn, rebindsThis, unwrap } from "../read/nodes.js";
import type { ClassOutput } from "./class-output.js";
import type { Code } from "./code.js";

function obstacle(facts: ExpressionFacts, { owner }: UserCode, user: ClassOutput): string | undefined {
  if (facts.suspends)
    return "An option is evaluated later, so it cannot await or yield. Put the value in a variable first.";
  if (facts.usesThis && (facts.usesPrivateName || !liesIn(owner.site, rebindsThis))) {
    return "`this` in an option is not the instance. To read other fields, use `compute: (self) => …`.";
  }
  if (facts.usesPrivateName && owner !== user.model) {
    return `${user.model.name} needs this option too, and cannot see the private names of ${owner.name}. Call a method of ${owner.name} instead.`;
  }
  return undefined;
}

/**
 * Whether the code is best copied to where it is used. Otherwise it goes beside its class, where `this` and
 * every name mean what they meant in the decorator. The class's own name is only certain to be bound inside it.
 */
function staysInline(code: UserCode, user: ClassOutput, isSimple: boolean): boolean {
  const { node, owner } = code;
  const facts = inspectExpression(node);
  const problem = obstacle(facts, code, user);
  if (problem) owner.file.problems.report(node, problem);
  if (facts.usesThis) return false;
  if (facts.usesPrivateName || facts.variables.has(owner.name)) return true;
  return isSimple && !facts.hasLogic && user.sharesScopeWith(owner);
}

function hoist(code: UserCode, user: ClassOutput, declare: (home: ClassOutput, source: Code) => Code): Code {
  const home = user.expansion.outputOf(code.owner);
  return cached(user.expansion.hoisted, code.node, () => declare(home, home.embed(code.node)));
}

/** An expression that is evaluated afresh each time. */
export function evaluate(code: UserCode, user: ClassOutput, hint = "default"): Code {
  if (staysInline(code, user, true)) return user.embed(code.node);
  return hoist(code, user, (home, source) => `${home.declare(hint, `() => ${source}`)}()`);
}

/** A function or a schema. Code that makes one runs once, on first use. */
export function reference(code: UserCode, user: ClassOutput, hint: string): Code {
  const node = unwrap(code.node);
  const isName = dottedName(node) !== undefined;
  if (staysInline(code, user, isName)) return user.embed(code.node);
  return hoist(code, user, (home, source) => {
    if (isFunction(node)) return home.declare(hint, source);
    return `${home.declare(hint, `() => ${isName ? source : home.cached(hint, source)}`)}()`;
  });
}
