// The function that reads a class's fields, and makes the instance or leaves them to a subclass in another file.
import { dot, lines, quote, type Code } from "../../../expansion/code.js";
import { hasForeignBase } from "../../../read/lineage.js";
import { isPrimitive } from "../../../read/types.js";
import { checkMethodsCall } from "../../check.js";
import { callMaker } from "../../construction/arguments.js";
import { checkCall } from "../../construction/assign.js";
import { constructionOf } from "../../construction/construct.js";
import { doesMoreThanStore } from "../../construction/writes.js";
import { trustedType } from "../../field-values/trusted-type.js";
import { hasRules, rulesOf } from "../../rules/index.js";
import type { JsonClass } from "../class.js";
import type { JsonField } from "../fields.js";
import { hasValue, inputsOf, isGiven, isUnsure, nameOf } from "../inputs.js";
import { objectLiteral } from "../object-code.js";
import { keysOf } from "../properties.js";
import { either } from "../tests.js";
import { withCounters, type Place } from "./place.js";
import { ownKeysOnly, readProperty, refuseUnknownKeys } from "./properties.js";
import { placeOf } from "./value.js";

function readField(each: JsonField, place: Place): Code {
  const { property, fallback } = each;
  if (!isGiven(each)) return `const ${place.value} = ${fallback};`;
  // The constructor may need it, even if a subclass reads the field itself.
  return lines(readProperty(property!, place, true), fallback && `else ${place.value} = ${fallback};`);
}

/** The test for whether the instance holds anything but what was read for these fields. Empty if there are none. */
function anyDiffers({ target }: JsonClass, fields: JsonField[], locals: Map<JsonField, Code>): Code {
  return either(fields.map((each) => `${target.out.access(each.field, "instance")} !== ${locals.get(each)}`));
}

/** The rules were tested as the fields were read. They run again only if the instance may hold something else. */
function checking(json: JsonClass, locals: Map<JsonField, Code>): Code | undefined {
  const { target, fields } = json;
  const { model } = target;
  const whole = checkCall(target, "instance");
  const ruled = fields.filter(({ field }) => rulesOf(field, model).length > 0);
  const mayChangeInPlace = ({ field }: JsonField): boolean =>
    !isPrimitive(trustedType(field)) && doesMoreThanStore(model);
  if (!hasRules(model) || ruled.some((each) => !isGiven(each) || mayChangeInPlace(each))) return whole;
  const isChanged = anyDiffers(json, ruled, locals);
  const methods = checkMethodsCall(model, "instance");
  return isChanged ? `if (${isChanged}) ${whole}${methods ? `\nelse ${methods}` : ""}` : whole;
}

function making(json: JsonClass, locals: Map<JsonField, Code>): Code {
  const { target, fields, layout } = json;
  const { given, assignments, computations } = constructionOf(
    target,
    inputsOf(fields, (each) => locals.get(each)!),
  );
  const isConverted = anyDiffers(json, fields.filter(isUnsure), locals);
  const values = objectLiteral([...locals].map(([each, value]) => ({ key: nameOf(each), value })));
  const check = checking(json, locals);
  const refusal = check
    ? `$$refusedInstance(run, error, data, ${layout()}, instance)`
    : `$$refusedBy(run, error, data, ${quote(target.model.name)}, [], ${target.self})`;
  return lines(
    "let instance;\ntry {",
    `instance = ${callMaker(target, given)};`,
    assignments,
    isConverted && `if (${isConverted}) $$undoConversions(instance, ${layout()}, ${values});`,
    computations,
    check,
    "return instance;",
    `} catch (error) {\nreturn ${refusal};\n}`,
  );
}

export function addReader(json: JsonClass): Code {
  const { target, coder, fields, properties, tag } = json;
  const { model } = target;
  const scope = coder.scope();
  const locals = new Map(fields.filter(hasValue).map((each) => [each, scope.local(each.field.stem)]));
  const handingOver = lines([...locals].map(([each, value]) => `${dot("values", nameOf(each))} = ${value};`));
  const isOpen = hasForeignBase(model);
  const ending =
    isOpen || model.isAbstract
      ? handingOver
      : lines(
          `if (values) {\n${handingOver}\nreturn;\n}`,
          refuseUnknownKeys(coder, properties.flatMap(keysOf)),
          "if (run.count !== start) return;",
          making(json, locals),
        );
  const body = lines(
    isOpen
      ? `if (!values) return $$readByLayout(${json.layout()}, data, run, depth);`
      : 'if (!$$isRecord(data)) return $$mismatch(run, data, "an object");',
    ownKeysOnly(properties),
    tag && readProperty(tag, placeOf(scope, scope.local("tag")), true),
    [...locals].map(([each, value]) => readField(each, placeOf(scope, value))),
    ending,
  );
  return coder.home.add("readJson", ["data", "run", "depth", "values", "omitted"], () => withCounters(body));
}
