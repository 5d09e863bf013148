import type * as t from "@babel/types";
import { GLOBALS } from "../expansion/code.js";
import type { Expansion } from "../expansion/expansion.js";
import type { GeneratedClass } from "../expansion/member.js";
import { cached } from "../maps.js";
import { decoratorImports } from "../read/imports.js";
import { isNode, type Site } from "../read/nodes.js";
import { lookup } from "../read/scope.js";
import { inlineForm, moduleOf, type HelperImport, type HelperMode } from "./helpers.js";
import type { Host } from "./host.js";

/** Where a piece of generated code will stand. */
export interface Place {
  site: Site;
  /** The user's variables that are used here, which no local may hide. */
  mentioned: ReadonlySet<string>;
  loc?: t.SourceLocation;
  buildClass?: (generated: GeneratedClass) => t.Node;
}

/** A generated function in which the user wrote nothing but names. */
export interface PlainFunction {
  node: t.Function;
  /** The variables that it takes from the file. */
  mentions: t.Identifier[];
}

/**
 * Source maps need a position on these. Coverage tools count every statement, function and branch that has one,
 * so nothing else gets any.
 */
const LOCATED = new Set(["Identifier", "ThisExpression", "CallExpression", "NewExpression"]);

function namesVariable(parent: t.Node, key: string): boolean {
  if (key === "label") return false;
  if (key === "property" || key === "key") return "computed" in parent && parent.computed === true;
  return parent.type !== "PrivateName";
}

/** Turns parsed generated code into nodes for the user's file: fills placeholders, and keeps all names apart. */
export class Linker {
  /** The helpers that the linked code needs, each once. */
  readonly inlined: t.Statement[] = [];
  readonly imports: HelperImport[] = [];
  readonly plainFunctions: PlainFunction[] = [];
  /** What the code linked so far takes from the file: the user's nodes, and generated variables. */
  readonly #taken: t.Node[] = [];
  readonly #renamed = new Map<string, string>();

  constructor(
    readonly expansion: Expansion,
    readonly host: Host,
    private readonly mode: HelperMode,
  ) {}

  /** Changes the node, and gives what stands in its place. */
  link<N extends t.Node>(node: N, place: Place, isVariable = true): N {
    node.start = node.end = undefined;
    node.loc = LOCATED.has(node.type) ? place.loc : undefined;
    if (node.type === "Identifier") return (isVariable ? this.#variable(node, place) : node) as N;
    if (node.extra?.parenthesized) node.extra.parenthesized = false;
    const takenBefore = this.#taken.length;
    const children = node as unknown as Record<string, t.Node | (t.Node | null)[] | null | undefined>;
    for (const key of this.host.types.VISITOR_KEYS[node.type]!) {
      const child = children[key];
      if (Array.isArray(child)) children[key] = child.map((item) => item && this.link(item, place));
      else if (child) children[key] = this.link(child, place, namesVariable(node, key));
    }
    if ("params" in node) this.#noteIfPlain(node as t.Function, this.#taken.slice(takenBefore));
    return node;
  }

  #noteIfPlain(node: t.Function, mentions: t.Node[]): void {
    // The user's initializers may yet move into a constructor.
    const isConstructor = node.type === "ClassMethod" && node.kind === "constructor";
    if (!isConstructor && mentions.every((each) => each.type === "Identifier"))
      this.plainFunctions.push({ node, mentions });
  }

  /** A statement outside any function must be free of side effects, or bundlers keep it. */
  linkStatement(statement: t.Statement, place: Place): t.Statement {
    const linked = this.link(statement, place);
    const initializer = linked.type === "VariableDeclaration" ? linked.declarations[0]!.init : undefined;
    if (initializer?.type === "CallExpression")
      initializer.leadingComments = [{ type: "CommentBlock", value: "#__PURE__" }];
    return linked;
  }

  #variable(node: t.Identifier, place: Place): t.Node {
    const { name } = node;
    if (/^\$\$\d/.test(name)) return this.#embedded(Number(name.slice(2)), place);
    if (name.startsWith("$$")) node.name = this.#helper(name);
    else if (GLOBALS.has(name)) {
      const isHidden = this.expansion.file.names.has(name) && lookup(place.site, name, "value");
      if (isHidden) return this.host.types.memberExpression(identifier("globalThis", place), node);
    } else if (place.mentioned.has(name) && name !== "undefined" && name !== "arguments")
      node.name = this.#rename(name);
    if (this.expansion.generatedNames.has(node.name)) this.#taken.push(node);
    return node;
  }

  #embedded(index: number, place: Place): t.Node {
    const embedded = this.expansion.embedded[index]!;
    if (!isNode(embedded)) return place.buildClass!(embedded);
    const copy =
      embedded.type === "Identifier" && !embedded.loc
        ? identifier(embedded.name, place)
        : this.host.types.cloneNode(embedded);
    this.#taken.push(copy);
    return copy;
  }

  #rename(name: string): string {
    return cached(this.#renamed, name, () => this.expansion.freshName(name.replace("$$", "")));
  }

  #helper(placeholder: string): string {
    if (this.#renamed.has(placeholder)) return this.#rename(placeholder);
    const local = this.#rename(placeholder);
    const name = placeholder.slice("$$".length);
    const source = moduleOf(name, this.mode);
    if (source) this.imports.push({ source, name, local });
    else this.#inline(name);
    return local;
  }

  #inline(name: string): void {
    const index = this.inlined.length++;
    const { root, sources } = this.expansion.file;
    // Without a position of their own, helpers would map to whichever written line comes before them.
    const loc = decoratorImports(root.node, sources)[0]?.loc ?? undefined;
    const takenByCaller = this.#taken.length;
    const helper = this.link(inlineForm(name, this.host), { site: root, mentioned: new Set(), loc });
    this.#taken.length = takenByCaller;
    // Babel's mark for its own helpers: one line each.
    this.inlined[index] = Object.assign(helper, { _compact: true });
  }
}

function identifier(name: string, { loc }: Place): t.Identifier {
  return { type: "Identifier", name, loc };
}
