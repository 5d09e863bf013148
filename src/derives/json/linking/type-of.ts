// A shape as the `JsonType` of `runtime/json/types/type.ts`, which holds its compiled reader and writer.
import { list, quote, record, type Code } from "../../../expansion/code.js";
import {
  allows,
  allowsNull,
  alternatives,
  isOpaque,
  isText,
  literalsOf,
  mayBePrimitive,
  soleMember,
  without,
} from "../../../shapes/queries.js";
import { anyOf, type Property, type Shape, type ShapeOf } from "../../../shapes/shape.js";
import type { Coder, Extent } from "../coder.js";
import { formOf, isVerbatim } from "../forms.js";
import { keysOf } from "../properties.js";
import { containerReader, readerOf } from "../reading/value.js";
import { describerOf } from "../schema/values.js";
import { literalCode } from "../tests.js";
import { expectation } from "../wording.js";
import { containerWriter, writerOf } from "../writing/value.js";
import { opaqueType } from "./opaque.js";

type Entries = Record<string, Code | boolean | undefined>;

/** What other files may ask of a field: a `JsonKey`. */
export function keyEntries(coder: Coder, property: Property): Entries {
  const { name, shape, goes, isDefaulted } = property;
  const keys = keysOf(property);
  const present = alternatives(without(shape, "null", "undefined"));
  const links = present.filter(mayBePrimitive);
  const tags = literalsOf(anyOf(present.filter((each) => !links.includes(each))));
  return {
    keys: (keys.length !== 1 || keys[0] !== name) && list(keys.map(quote)),
    optional: allows(shape, "undefined"),
    nullable: allowsNull(shape),
    isDefaulted,
    goes: goes && goes !== "nowhere" && quote(goes),
    reader: goes === "out" && readerOf(coder, shape),
    writer: goes === "in" && writerOf(coder, shape),
    tags: tags && list(tags.map(literalCode)),
    links: links.length > 0 && `() => ${list(links.map((each) => coder.typeOf(each)))}`,
  };
}

function objectEntries(coder: Coder, shape: ShapeOf<"object">): Entries {
  const { plan, settings } = coder;
  const fields = shape.properties.map((each) =>
    record({ name: quote(each.name), ...keyEntries(coder, each) }),
  );
  const isExposed = plan.exposed.has(shape);
  return {
    fields: list(fields),
    open: !!shape.rest,
    isStrict: settings.strictRoots?.includes(shape) && String(settings.isStrict),
    readInto: isExposed && containerReader(coder, shape),
    writeSome: isExposed && containerWriter(coder, [shape]),
  };
}

/** Unions and operators need each object type apart. Primitives and literals are kept together, as one member. */
function memberList(coder: Coder, members: Shape[]): Code {
  const tested = members.filter((each) => isVerbatim(each) || each.kind === "undefined");
  const groups = members.flatMap((each) =>
    !tested.includes(each) ? each : each === tested.at(-1) ? anyOf(tested) : [],
  );
  return `() => ${list(groups.map((each) => coder.typeOf(each)))}`;
}

function singleEntries(coder: Coder, shape: Shape): Entries {
  const members = alternatives(shape);
  const present = without(shape, "null", "undefined");
  const [kind, ...otherKinds] = new Set(members.map(formOf));
  const only = soleMember(shape);
  const isAnything = allows(shape, "unknown") || only?.kind === "anything";
  const literals = literalsOf(present);
  const isCustom = only?.kind === "custom" && (only.codec ? "byCodec" : !only.inner && "asItIs");
  return {
    kind: otherKinds.length === 0 && kind && quote(kind),
    literals: literals && list(literals.map(literalCode)),
    isText: isText(shape),
    nullable: allowsNull(shape) || (!!isCustom && "false"),
    optional: allows(shape, "undefined"),
    isAnything,
    writesAll: isAnything ? '"asItIs"' : isCustom && quote(isCustom),
    ...(only?.kind === "object" && objectEntries(coder, only)),
  };
}

export function describeType(coder: Coder, shape: Shape, asked: Extent): Code {
  const members = alternatives(shape);
  const only = soleMember(shape);
  if (only && isOpaque(only)) return opaqueType(coder, only);
  const isExposed = members.every((each) => coder.plan.exposed.has(each));
  const extent = isExposed ? "whole" : asked;
  const hasMembers =
    members.length > 1 &&
    !allows(shape, "unknown") &&
    members.some((each) => !formOf(each) || each.kind === "object");
  return coder.kept(extent === "whole" ? "type" : "member", members, () =>
    record({
      expected: quote(expectation(members)),
      read: readerOf(coder, anyOf(members)),
      write: extent === "whole" && writerOf(coder, anyOf(members)),
      schema: coder.settings.hasSchema && isExposed && describerOf(coder, anyOf(members)),
      ...(hasMembers ? { members: memberList(coder, members) } : singleEntries(coder, anyOf(members))),
    }),
  );
}
