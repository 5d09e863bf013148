import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import { propertyKey, type Code } from "../expansion/code.js";
import type { GeneratedClass, Member } from "../expansion/member.js";
import { docComment } from "../expansion/type-printer.js";
import type { Linker, Place } from "./linker.js";

function memberSource({ name, symbol, kind, isStatic, parameters = [], body }: Member): Code {
  const prefix = (isStatic ? "static " : "") + (kind === "get" || kind === "set" ? `${kind} ` : "");
  return `${prefix}${symbol ? `[${symbol}]` : propertyKey(name)}(${parameters.join(", ")}) {\n${body}\n}`;
}

function withDoc<N extends t.Node>(node: N, { doc }: Member): N {
  if (doc) node.leadingComments = [{ type: "CommentBlock", value: docComment(doc).slice(2, -2) }];
  return node;
}

/** Makes the nodes for what is generated in and around one class. */
export class ClassEmitter {
  constructor(
    private readonly output: ClassOutput,
    private readonly linker: Linker,
  ) {}

  members(members: Member[]): t.ClassMethod[] {
    const parsed = this.#parseMembers(members.map(memberSource));
    return members.map((member, index) =>
      withDoc(this.linker.link(parsed[index]!, this.#place(member.node)), member),
    );
  }

  bridges(): t.ClassMethod[] {
    const sources = [...this.output.bridges].flatMap(([{ key }, bridge]) => [
      `get [${bridge}]() { return this.${key}; }`,
      `set [${bridge}](value) { this.${key} = value; }`,
    ]);
    return this.#parseMembers(sources).map((node) => this.linker.link(node, this.#place()));
  }

  /** A constructor with these statements, after any `super(…)` that passes all its arguments on. */
  constructorOf(statements: Code[]): t.ClassMethod {
    const start = this.output.model.base ? "constructor(...values) { super(...values);" : "constructor() {";
    return this.linker.link(this.#parseMembers([`${start} ${statements.join("\n")} }`])[0]!, this.#place());
  }

  statements(sources: Code[]): t.Statement[] {
    if (sources.length === 0) return [];
    const parsed = this.linker.host.parse(sources.join("\n"));
    return parsed.map((node) => this.linker.linkStatement(node, this.#place()));
  }

  function(member: Member, isExported: boolean): t.Statement {
    const { types, parse } = this.linker.host;
    const [parsed] = parse(`function _(${member.parameters?.join(", ") ?? ""}) {\n${member.body}\n}`);
    const declaration = this.linker.link(parsed as t.FunctionDeclaration, this.#place(member.node));
    declaration.id = types.identifier(member.name);
    return withDoc(isExported ? types.exportNamedDeclaration(declaration) : declaration, member);
  }

  /** The parser insists that private names are declared, and that a class which calls `super` has a base. */
  #parseMembers(sources: Code[]): t.ClassMethod[] {
    if (sources.length === 0) return [];
    const { instanceMembers, fields } = this.output.model;
    const keys = new Set([...instanceMembers.keys(), ...fields.map(({ key }) => key)]);
    const privateNames = [...keys]
      .filter((key) => /^#[\p{ID_Continue}$]+$/u.test(key))
      .map((key) => `${key};`);
    const [wrapper] = this.linker.host.parse(
      `class _ extends Object {\n${[...privateNames, ...sources].join("\n")}\n}`,
    );
    return (wrapper as t.ClassDeclaration).body.body.slice(privateNames.length) as t.ClassMethod[];
  }

  #class({ name, base, members }: GeneratedClass): t.Expression {
    const [statement] = this.statements([`(class ${name}${base ? ` extends ${base}` : ""} {});`]);
    const node = (statement as t.ExpressionStatement).expression as t.ClassExpression;
    node.body.body = this.members(members);
    return node;
  }

  #place(origin?: t.Node): Place {
    const { model, mentioned } = this.output;
    // Without `identifierName`, which would give every name in the member that of its field.
    const loc = origin?.loc
      ? ({ start: origin.loc.start, end: origin.loc.end, filename: origin.loc.filename } as t.SourceLocation)
      : undefined;
    return { site: model.site, mentioned, loc, buildClass: (generated) => this.#class(generated) };
  }
}
