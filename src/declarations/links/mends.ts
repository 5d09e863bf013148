// What `types --fix` can do, and the same in words.
import type * as t from "@babel/types";
import { typeParameterName, typeParametersOf } from "../../read/nodes.js";
import type { FileModel } from "../../read/model.js";
import { textOf } from "../analysis.js";
import type { Found, TypeOnly } from "../trace.js";
import { positionOf, word, type Sight } from "./sight.js";

/** A constant of the type's name: its companion, or else the `schema` that it is inferred from. */
export interface ValueMend {
  kind: "value";
  type: Found;
  /** The type as `Json.of` is given it. */
  argument: string;
  schema?: Found;
  isAnnotated: boolean;
}

export type Mend = { file: FileModel; node: t.Node; name: string } & (
  ValueMend | { kind: "decorator" } | ({ kind: "export" } & TypeOnly)
);

/** tsc refuses `unknown` for a parameter that has a bound. */
function bareType({ file, name, declaration: { node } }: Found): string {
  const parameters = typeParametersOf(node);
  const own = new RegExp([name, ...parameters.map(typeParameterName)].map(word).join("|"));
  const bounds = parameters.map(({ constraint }) => {
    const text = constraint ? textOf(file, constraint) : "unknown";
    return own.test(text) || /[\r\n]/.test(text) ? "any" : text;
  });
  return bounds.length > 0 ? `${name}<${bounds.join(", ")}>` : name;
}

export function valueMend(sight: Sight, type: Found, schema?: Found): Mend {
  const { file, name, declaration } = type;
  const isAnnotated = sight.factsOf(file).isolatesDeclarations;
  return {
    kind: "value",
    file,
    node: declaration.node,
    name,
    type,
    argument: bareType(type),
    schema,
    isAnnotated,
  };
}

export function exportMend(passage: TypeOnly): Mend {
  return { kind: "export", node: passage.specifier ?? passage.statement, ...passage };
}

/** The line to add, without a semicolon. A type that a later `export { User }` exports needs no `export` here. */
export function lineOf(
  { type, argument, schema, isAnnotated }: ValueMend,
  nameOf: (exported: "Json" | "Companion") => string = (exported) => exported,
): string {
  const keyword = type.declaration.statement?.type === "ExportNamedDeclaration" ? "export const" : "const";
  const annotation =
    isAnnotated && (schema ? `typeof ${schema.name}` : `${nameOf("Companion")}<${argument}>`);
  const value = schema ? schema.name : `${nameOf("Json")}.of<${argument}>()`;
  return `${keyword} ${type.name}${annotation ? `: ${annotation}` : ""} = ${value}`;
}

function inWords(sight: Sight, mend: Exclude<Mend, { kind: "decorator" }>): string {
  if (mend.kind === "value") return `add \`${lineOf(mend)};\` after it`;
  const verb = mend.statement.type === "ImportDeclaration" ? "import" : "export";
  return `${verb} ${mend.name} without \`type\` at ${positionOf(sight, mend.file, mend.node)}`;
}

/** The mends as advice to the user, without a full stop: "Add `@Json` to User". */
export function orderFor(sight: Sight, mends: Mend[]): string {
  const classes = mends.flatMap(({ kind, name }) => (kind === "decorator" ? name : []));
  const some = classes.slice(0, 4).join(", ") + (classes.length > 4 ? ` and ${classes.length - 4} more` : "");
  const text = [
    ...(classes.length > 0 ? [`add \`@Json\` to ${some}`] : []),
    ...mends.flatMap((mend) => (mend.kind === "decorator" ? [] : inWords(sight, mend))),
  ].join(", and ");
  return text[0]!.toUpperCase() + text.slice(1);
}
