// The static that reads a class's fields, and makes the instance or leaves them to a subclass in another file.
import { dot, givenValue, lines, quote, type Code } from "../../../expansion/code.js";
import { hasForeignBase } from "../../../read/lineage.js";
import { callMaker } from "../../construction/arguments.js";
import { checkCall, freezesItself } from "../../construction/assign.js";
import { constructionOf } from "../../construction/construct.js";
import { addInternalStatic } from "../../field-values/internal-static.js";
import type { Coder } from "../coder.js";
import { tagOf, type JsonField } from "../fields.js";
import { hasValue, inputsOf, isUnsure, nameOf } from "../inputs.js";
import { objectLiteral } from "../object-code.js";
import { block } from "../tests.js";
import { withCounters, type Place } from "./place.js";
import { ownKeysOnly, readProperty, refuseUnknownKeys } from "./properties.js";
import { readValue } from "./value.js";

function readField({ field, property, isDefaulted, fallback }: JsonField, place: Place): Code {
  const { value } = place;
  if (!property) return `const ${value} = ${fallback};`;
  return lines(
    `let ${value} = ${givenValue("data", property.key)};`,
    `if (!omitted?.has(${quote(field.name)})) ${block(readProperty(property, place, isDefaulted))}`,
    fallback && `if (${value} === undefined) ${value} = ${fallback};`,
  );
}

function making({ target }: Coder, fields: JsonField[], locals: Map<JsonField, Code>): Code {
  const { given, assignments, computations } = constructionOf(
    target,
    inputsOf(fields, (each) => locals.get(each)!),
  );
  const changed = fields
    .filter(isUnsure)
    .map((each) => `${target.out.access(each.field, "instance")} !== ${locals.get(each)}`);
  const values = objectLiteral([...locals].map(([each, value]) => ({ key: nameOf(each), value })));
  return lines(
    "try {",
    `${freezesItself(target.model) ? "let" : "const"} instance = ${callMaker(target, given)};`,
    assignments,
    changed.length > 0 &&
      `if (${changed.join(" || ")}) $$undoConversions(instance, ${target.published("json")}, ${values});`,
    computations,
    checkCall(target, "instance"),
    "return instance;",
    `} catch (error) {\nreturn $$refusedBy(run, error, data, ${quote(target.model.name)});\n}`,
  );
}

export function addReader(coder: Coder, fields: JsonField[]): Code {
  const { target } = coder;
  const { model } = target;
  const scope = coder.scope();
  const placeOf = (value: Code): Place => ({ scope, value, path: [], read: readValue });
  const locals = new Map(fields.filter(hasValue).map((each) => [each, scope.local(each.field.stem)]));
  const tag = tagOf(target);
  const keys = [
    tag?.key ?? [],
    ...fields.map(({ property }) => (property ? [property.key, ...property.aliases] : [])),
  ].flat();
  const handingOver = lines([...locals].map(([each, value]) => `${dot("values", nameOf(each))} = ${value};`));
  const [isOpen, tagValue] = [hasForeignBase(model), tag && scope.local("tag")];
  const ending =
    isOpen || model.isAbstract
      ? handingOver
      : lines(
          `if (values) {\n${handingOver}\nreturn;\n}`,
          coder.isStrict && refuseUnknownKeys(coder, keys),
          "if (run.count !== start) return;",
          making(coder, fields, locals),
        );
  const body = lines(
    isOpen
      ? `if (!values) return $$readByLayout(${target.published("json")}, data, run, depth);`
      : 'if (!$$isRecord(data)) return $$mismatch(run, data, "an object");',
    ownKeysOnly(keys),
    tag && [`let ${tagValue} = ${givenValue("data", tag.key)};`, readProperty(tag, placeOf(tagValue!))],
    [...locals].map(([each, value]) => readField(each, placeOf(value))),
    ending,
  );
  const parameters = ["data", "run", "depth", "values", "omitted"];
  return addInternalStatic(target, { name: "$readJson", parameters, body: withCounters(body) });
}
