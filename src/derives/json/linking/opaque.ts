// The types that are only known at run time.
import { list, quote, record, type Code } from "../../../expansion/code.js";
import { obstacleIn, soleMember, type Opaque } from "../../../shapes/queries.js";
import type { Link, Operator, Shape, ShapeOf } from "../../../shapes/shape.js";
import type { Coder } from "../coder.js";
import { valueOfLink } from "./names.js";

/** What a type takes from the class or companion that uses it. */
function useOf({ settings }: Coder, more: Record<string, Code | boolean | undefined>): Code {
  return record({ isStrict: settings.isStrict, refusesNull: settings.refusesNull, ...more });
}

function typeOrRefusal(coder: Coder, shape: Shape): Code {
  const obstacle = obstacleIn(shape);
  if (!obstacle) return coder.typeOf(shape);
  return `$$unreadableType(${quote(obstacle.place?.name ?? "in this place")}, ${quote(obstacle.message)})`;
}

/** The function that gives what the parameter stands for. It is passed on as it is, so that a recursion ends. */
function argumentFor(coder: Coder, shape: ShapeOf<"parameter">): Code {
  return coder.kept("argument", [shape], () => {
    const bare = `$$boundType(${typeOrRefusal(coder, shape.bare)})`;
    const fallback = shape.default ? `use.isBare ? ${bare} : ${typeOrRefusal(coder, shape.default)}` : bare;
    return `use.arguments?.[${shape.index}] ?? (() => ${fallback})`;
  });
}

export function argumentList(coder: Coder, shapes: Shape[]): Code | undefined {
  const all = shapes.map((shape) => {
    const only = obstacleIn(shape) ? undefined : soleMember(shape);
    return only?.kind === "parameter" ? argumentFor(coder, only) : `() => ${typeOrRefusal(coder, shape)}`;
  });
  return all.length > 0 ? list(all) : undefined;
}

function linked(coder: Coder, link: Link): Code {
  const [value, name] = [valueOfLink(coder, link), quote(link.name)];
  if (!value) return `$$unreadableType(${name}, "as an argument, it must be imported without \`type\`")`;
  const use = useOf(coder, { arguments: argumentList(coder, link.arguments) });
  return `$$linkType(() => ${value}, ${name}${use === record({}) ? "" : `, ${use}`})`;
}

function derived(coder: Coder, shape: ShapeOf<"derived">): Code {
  const [first, second] = shape.operands.map((operand) => coder.typeOf(operand));
  const use = useOf(coder, { isOwn: coder.settings.strictRoots?.includes(shape) });
  const calls: Record<Operator, Code> = {
    extends: `$$joinedType(${first}, ${second}, true`,
    "&": `$$joinedType(${first}, ${second}, false`,
    Partial: `$$presenceType(${first}, "optional"`,
    Required: `$$presenceType(${first}, "required"`,
    Pick: `$$pickType(${first}, ${second}`,
    Omit: `$$omitType(${first}, ${second}`,
    index: `$$indexType(${first}, ${second}`,
    Record: `$$recordType(${first}, () => ${second}`,
  };
  const type = `${calls[shape.operator]}, ${use})`;
  return coder.settings.hasSchema ? `$$withSchema(${type})` : type;
}

export function opaqueType(coder: Coder, shape: Opaque): Code {
  return coder.kept("type", [shape], () => {
    if (shape.kind === "parameter") return `${argumentFor(coder, shape)}()`;
    return shape.kind === "link" ? linked(coder, shape) : derived(coder, shape);
  });
}
