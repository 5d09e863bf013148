import type * as t from "@babel/types";
import { expandChecks } from "./derives/check.js";
import { checkCreators } from "./derives/creator.js";
import { DECORATOR_NAMES, DERIVES } from "./derives/index.js";
import { expandCompanion } from "./derives/json/companion/index.js";
import { checkGetters } from "./derives/json/getters.js";
import { checkFieldDecorators, checkSteps, signatureFor } from "./derives/misplaced.js";
import { Target } from "./derives/target.js";
import { checkFunctionNames, settleCollisions } from "./expansion/collisions.js";
import { Expansion } from "./expansion/expansion.js";
import { readRequests, requestOf } from "./options/requests.js";
import { deferredInitializers } from "./read/deferred-initializers.js";
import { readFile, type ReadOptions } from "./read/file.js";
import type { ClassModel } from "./read/model.js";

export interface FileOptions extends ReadOptions {
  /** Declarations are the same without them. */
  hasSchemas?: boolean;
}

function deriveClass(model: ClassModel, expansion: Expansion): void {
  for (const derive of DERIVES) {
    const request = requestOf(model, derive.name);
    if (!request) continue;
    const target = new Target(model, derive, request.use, expansion);
    checkFieldDecorators(target, derive);
    if (request.isOnClass && model.variants) derive.expandEnum!(target);
    // A variant without a class-level decorator of its own is expanded by its enum.
    else if (request.isOnClass || (derive.worksOnFieldAlone && !target.isOn(model))) derive.expand(target);
  }
  expandChecks(model, expansion);
  checkCreators(model);
  checkGetters(model);
  checkSteps(
    model,
    [model, model.variantOf].some((each) => each && requestOf(each, "Builder")?.isOnClass),
  );
}

/** From syntax to members, for the plugin and for `babel-derive types` alike. It leaves the tree as it is. */
export function expandFile(program: t.Program, options: FileOptions): Expansion {
  const file = readFile(program, options, DECORATOR_NAMES);
  const expansion = new Expansion(file, options.hasSchemas ?? false);
  const classes = [...file.classes.values()];
  for (const model of classes) readRequests(model, (use, field) => signatureFor(model, use, field));
  for (const model of classes) deriveClass(model, expansion);
  for (const companion of file.companions.values()) expandCompanion(companion, expansion);
  for (const output of expansion.outputs.values()) settleCollisions(output);
  for (const check of expansion.finalChecks) check();
  checkFunctionNames(expansion.outputs.values());
  expansion.deferred = deferredInitializers([...expansion.outputs.keys()]);
  return expansion;
}
