import type * as t from "@babel/types";
import { cached } from "../maps.js";
import { isIdentifierName, isReservedWord } from "../naming/identifiers.js";
import { prefixed } from "../naming/members.js";
import { inspectExpression } from "../read/expressions.js";
import { ancestry } from "../read/lineage.js";
import type { ClassModel, Field } from "../read/model.js";
import { dottedName, unwrap } from "../read/nodes.js";
import { lookup } from "../read/scope.js";
import { dot, GLOBALS, quote, type Code } from "./code.js";
import type { GeneratedClass, Member } from "./member.js";
import { HOOK, type Published } from "./published.js";
import type { TypePrinter } from "./type-printer.js";

/** Whether an anonymous class can be given the name that JavaScript infers for it, and hide nothing. */
function canTakeItsName({ name, site }: ClassModel): boolean {
  const isTaken =
    GLOBALS.has(name) || lookup(site, name, "value") || inspectExpression(site.node).variables.has(name);
  return isIdentifierName(name) && !isReservedWord(name) && !isTaken;
}

export interface ValueImport {
  source: string;
  /** The exported name, or `*` for the whole module. */
  name: string;
  /** The import of the type, if there is one. */
  statement?: t.Node;
}

/** What the outputs of one file's classes share. */
export interface FileOutput {
  /** An option is moved out of its decorator once, however many members and subclasses use it. */
  readonly hoisted: Map<t.Node, Code>;
  outputOf(model: ClassModel): ClassOutput;
  /** A variable name that nothing in the file has. */
  freshName(hint: string): string;
  /** The variable that holds an export of another file. */
  valueImport(imported: ValueImport): Code;
  placeholder(embedded: t.Node | GeneratedClass): Code;
}

/** What is generated in and around one class, and the ways in which that code refers to things. */
export class ClassOutput {
  members: Member[] = [];
  /** What subclasses in other files can ask the class for. */
  readonly published: Published[] = [];
  /** Statements that go before the class. */
  readonly before: Code[] = [];
  /** Statements for the end of its constructor. */
  readonly afterConstruction = new Set<Code>();
  /** Functions that go after it. */
  readonly functions: Member[] = [];
  /** Declarations for the class's namespace. */
  readonly nestedTypes: ((types: TypePrinter) => string[])[] = [];
  /** The names among them that a user may have too. */
  readonly nestedTypeNames = new Set<string>();
  /** The user's variables that the code mentions, which its locals must not hide. */
  readonly mentioned = new Set<string>();
  /** Accessors through which subclasses reach the `#private` fields, by key variable. */
  readonly bridges = new Map<Field, string>();
  /** The variables that hold the class once other decorators have replaced it, and its base. */
  readonly captured: { replacement?: string; base?: string } = {};
  /** The name of the class inside its own body. An anonymous class is given one. */
  readonly innerName: string;
  readonly #variables = new Map<string, Code>();
  readonly #caches = new Map<string, string>();

  constructor(
    readonly model: ClassModel,
    readonly expansion: FileOutput,
  ) {
    const { name, binding, site } = model;
    this.innerName =
      site.node.id?.name ?? binding ?? (canTakeItsName(model) ? name : expansion.freshName(name));
  }

  embed(node: t.Node): Code {
    for (const name of inspectExpression(node).variables) this.mentioned.add(name);
    return this.expansion.placeholder(node);
  }

  variable(name: string): Code {
    return cached(this.#variables, name, () => this.embed({ type: "Identifier", name }));
  }

  /** Declares a variable beside the class. */
  declare(hint: string, initializer?: Code): string {
    const name = this.expansion.freshName(hint);
    this.before.push(initializer ? `const ${name} = ${initializer};` : `let ${name};`);
    return name;
  }

  /** Evaluates the code on first use, so that an unused class has no side effect. */
  cached(hint: string, code: Code): Code {
    const name = this.declare(this.model.name + hint);
    return `${name} || (${name} = ${code})`;
  }

  /** The code for `innerName`. */
  get inner(): Code {
    return this.variable(this.innerName);
  }

  /** The class itself. Inside its body the name may still mean the class before other decorators ran. */
  get self(): Code {
    const { inner, model } = this;
    if (!model.hasForeignDecorator) return inner;
    return `(${(this.captured.replacement ??= this.declare(model.name))} || ${inner})`;
  }

  classOf(model: ClassModel): Code {
    return model === this.model ? this.self : this.variable(model.binding!);
  }

  /** The variable that keeps what the class publishes under the key, once that is made. */
  cacheOf(key: string): string {
    return cached(this.#caches, key, () => this.declare(prefixed(this.model.name, key)));
  }

  /** What a class of this file publishes once under the key. `reference` is the class as this code sees it. */
  publishedBy(model: ClassModel, key: string, reference?: Code): Code {
    const Class = reference ?? this.classOf(model);
    // Another decorator may have replaced the class with a subclass that has a hook of its own.
    const asked = model.hasForeignDecorator
      ? `$$published(${Class}, ${quote(key)})`
      : `${Class}.${HOOK}($$key(${quote(key)}))`;
    const isInOwnBody = model === this.model && reference === undefined;
    // Only that is sure to see the variable, and to run after it is declared.
    return isInOwnBody ? `(${this.cacheOf(key)} || ${asked})` : asked;
  }

  /** What the first class of the same-file ancestry extends. */
  get outerBase(): Code {
    const root = ancestry(this.model)[0]!;
    const written = unwrap(root.site.node.superClass!);
    if (dottedName(written) && this.sharesScopeWith(root)) return this.embed(written);
    const output = this.expansion.outputOf(root);
    return (output.captured.base ??= output.declare(`${root.name}Base`));
  }

  sharesScopeWith(other: ClassModel): boolean {
    return other === this.model || other.statement?.parent === this.model.statement?.parent;
  }

  /** The field of an object, to read or to assign. */
  access(field: Field, object: Code = "this"): Code {
    if (field.computedKey) return `${object}[${this.embed(field.computedKey)}]`;
    if (!field.isPrivate) return dot(object, field.key);
    if (field.owner === this.model) return `${object}.${field.key}`;
    return `${object}[${this.expansion.outputOf(field.owner).#bridgeTo(field)}]`;
  }

  #bridgeTo(field: Field): string {
    return cached(this.bridges, field, () => this.declare(`${field.name}Key`, `Symbol(${quote(field.key)})`));
  }
}
