// A union goes by the form of the data, then by a discriminant, and only then tries its members.
import { lines, list, quote, type Code } from "../../../expansion/code.js";
import { groupBy } from "../../../maps.js";
import { isOpaque } from "../../../shapes/queries.js";
import type { Shape, ShapeOf } from "../../../shapes/shape.js";
import { hasConstants } from "../../enum/variants.js";
import { formOf, isVerbatim, type Form } from "../forms.js";
import { hasJson } from "../linking/classes.js";
import { branches, discriminantOf, verbatimTest } from "../tests.js";
import { expectation } from "../wording.js";
import { located, mismatch, type Place } from "./place.js";

/** Like `formOf`, and it knows the `@Json` classes of this file too. */
function formOfMember(shape: Shape): Form | undefined {
  const model = shape.kind === "link" ? shape.model : undefined;
  if (!model || !hasJson(model) || model.staticMembers.has("fromJSON")) return formOf(shape);
  return hasConstants(model) ? "scalar" : "object";
}

/** The scalars that need reading are all text, but a `bigint` may also come as a number. */
function formTest(form: Form, members: Shape[], value: Code): Code {
  if (form !== "scalar") return form === "array" ? `Array.isArray(${value})` : `$$isRecord(${value})`;
  const takesNumber = members.some((each) => each.kind === "bigint");
  return `typeof ${value} === "string"${takesNumber ? ` || typeof ${value} === "number"` : ""}`;
}

function tryMembers(members: Shape[], place: Place, expected: Shape[]): Code {
  const { coder } = place.scope;
  const [wanted, first] = [expectation(expected), expectation(expected.slice(0, 1))];
  const text = quote(wanted === first ? `${first} that fits one of ${expected.length} types` : wanted);
  // Only object types have keys to go by.
  if (!members.some((each) => isOpaque(each) || each.kind === "object")) {
    const readers = members.map((shape) => place.readerOf(coder, shape));
    return located(place, `$$readFirst(${list(readers)}, ${place.value}, run, depth, ${text})`);
  }
  const types = (): Code => list(members.map((shape) => coder.typeOf(shape, "reading")));
  const union = coder.kept(
    "choice",
    [...members, ...expected],
    () => `$$unionType(() => ${types()}, ${text})`,
  );
  return located(place, `${union}.read(${place.value}, run, depth)`);
}

function readOneForm(members: Shape[], place: Place): Code {
  if (members.length === 1) return place.read(members[0]!, place);
  const areObjects = members.every(({ kind }) => kind === "object");
  const discriminant = areObjects && discriminantOf(members as ShapeOf<"object">[]);
  if (!discriminant) return tryMembers(members, place, members);
  const { key, tags } = discriminant;
  const tag = place.scope.local("tag");
  return lines(
    `const ${tag} = $$own(${place.value}, ${quote(key)});`,
    branches(
      members.map((shape, index) => [verbatimTest(tags[index]!, tag), place.read(shape, place)]),
      mismatch({ value: tag, path: [...place.path, quote(key)] }, tags.flat()),
    ),
  );
}

export function readUnion(members: Shape[], place: Place): Code {
  const { value } = place;
  // In `Date | string`, the date is tried first.
  const takesText = (shape: Shape): boolean =>
    !isVerbatim(shape) && (formOfMember(shape) ?? "scalar") === "scalar";
  const isTested = (shape: Shape, index: number): boolean =>
    isVerbatim(shape) && !(shape.kind === "string" && members.slice(0, index).some(takesText));
  const tested = members.filter(isTested);
  const others = members.filter((shape) => !tested.includes(shape));
  const first: [Code, Code][] = tested.length > 0 ? [[verbatimTest(tested, value), ""]] : [];
  const isOnlyNullable = tested.every(({ kind }) => kind === "null");
  if (others.length === 1 && (isOnlyNullable || !formOfMember(others[0]!)))
    return branches(first, place.read(others[0]!, place));
  if (others.some((shape) => !formOfMember(shape)))
    return branches(first, tryMembers(others, place, members));
  const byForm = [...groupBy(others, (shape) => formOfMember(shape)!)].map(([form, ofForm]): [Code, Code] => [
    formTest(form, ofForm, value),
    readOneForm(ofForm, place),
  ]);
  return branches([...first, ...byForm], mismatch(place, members));
}
