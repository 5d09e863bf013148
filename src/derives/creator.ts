// `@Creator` generates nothing: `construction/` calls its method in place of the constructor.
import type * as t from "@babel/types";
import { readOptions } from "../options/table.js";
import type { ClassModel, DecoratorUse } from "../read/model.js";
import { keyName } from "../read/nodes.js";

function obstacle(model: ClassModel, use: DecoratorUse): string | undefined {
  const method = use.target.node as t.ClassMethod;
  if (!method.static || method.kind !== "method") return "goes on a static method. Move it to one.";
  if (keyName(method.key, method.computed)?.startsWith("#") !== false)
    return "needs a method with a plain name, which may be `private` but has no `#`. Give it one.";
  if (method.async || method.generator)
    return "must return the instance itself. Remove the method's `async` or `*`.";
  if (model.variants)
    return "cannot go on an @Enum, which makes no instance of its own. Move it to a variant.";
  return method === model.creator?.site.node
    ? undefined
    : `is already on another method of ${model.name}. Keep one.`;
}

export function checkCreators(model: ClassModel): void {
  for (const use of model.steps.filter(({ name }) => name === "Creator")) {
    readOptions(use, model, { table: {}, label: "@Creator" });
    const problem = obstacle(model, use);
    if (problem) model.file.problems.report(use.node, `@Creator ${problem}`);
  }
}
