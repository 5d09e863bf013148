import type * as t from "@babel/types";
import {
  dottedName,
  forEachChild,
  keyName,
  typeParameterName,
  typeParametersOf,
  type Site,
} from "./nodes.js";
import { memoized } from "./memo.js";

/** TypeScript keeps types and values apart: one name can mean one of each. */
export type Space = "value" | "type";

export interface Declaration {
  /** The declaring node: a class, an import specifier, a variable declarator, a parameter, … */
  node: t.Node;
  /** The statement that holds it, `export` included. */
  statement?: t.Node;
  scope: Site;
}

type Table = Record<Space, Map<string, Declaration>>;

const SPACES: Partial<Record<t.Node["type"], Space[]>> = {
  ClassDeclaration: ["value", "type"],
  TSEnumDeclaration: ["value", "type"],
  TSImportEqualsDeclaration: ["value", "type"],
  TSModuleDeclaration: ["value", "type"],
  FunctionDeclaration: ["value"],
  TSDeclareFunction: ["value"],
  TSInterfaceDeclaration: ["type"],
  TSTypeAliasDeclaration: ["type"],
};

/** Declarations that only add to another one of the same name. */
const SUPPLEMENTS = new Set(["TSInterfaceDeclaration", "TSModuleDeclaration", "TSDeclareFunction"]);

export function boundNames(pattern: t.Node | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "RestElement":
      return boundNames(pattern.argument);
    case "TSParameterProperty":
      return boundNames(pattern.parameter);
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "ObjectPattern":
      return pattern.properties.flatMap((part) =>
        boundNames(part.type === "RestElement" ? part : part.value),
      );
    default:
      return [];
  }
}

/** The statements whose declarations belong to the node. */
function statementsOf(node: t.Node): (t.Node | null | undefined)[] {
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return node.body;
    case "SwitchStatement":
      return node.cases.flatMap((branch) => branch.consequent);
    case "ForStatement":
      return [node.init];
    case "ForInStatement":
    case "ForOfStatement":
      return [node.left];
    default:
      return [];
  }
}

function hoistedVariables(node: t.Node, found: t.VariableDeclarator[] = []): t.VariableDeclarator[] {
  if (node.type === "VariableDeclaration" && node.kind === "var") found.push(...node.declarations);
  forEachChild(node, (child) => {
    if (/Statement$|^(VariableDeclaration|SwitchCase|CatchClause)$/.test(child.type))
      hoistedVariables(child, found);
  });
  return found;
}

function readTable(scope: Site): Table {
  const table: Table = { value: new Map(), type: new Map() };
  const declare = (spaces: Space[], names: string[], node: t.Node, statement?: t.Node): void => {
    for (const space of spaces) {
      for (const name of names) {
        const earlier = table[space].get(name);
        const replaces = !earlier || (SUPPLEMENTS.has(earlier.node.type) && !SUPPLEMENTS.has(node.type));
        if (replaces) table[space].set(name, { node, statement, scope });
      }
    }
  };

  const owner = scope.node;
  for (const statement of statementsOf(owner)) {
    const node = statement && "declaration" in statement ? statement.declaration : statement;
    if (!statement || !node) continue;
    if (node.type === "ImportDeclaration") {
      for (const part of node.specifiers) declare(["value", "type"], [part.local.name], part, statement);
    } else if (node.type === "VariableDeclaration") {
      for (const part of node.declarations) declare(["value"], boundNames(part.id), part, statement);
    } else if ("id" in node && node.id) {
      declare(SPACES[node.type] ?? [], dottedName(node.id)?.slice(0, 1) ?? [], node, statement);
    }
  }
  if ("params" in owner)
    for (const parameter of owner.params) declare(["value"], boundNames(parameter), parameter);
  if (owner.type === "CatchClause") declare(["value"], boundNames(owner.param ?? null), owner);
  if ("params" in owner || owner.type === "Program") {
    for (const part of hoistedVariables(owner)) declare(["value"], boundNames(part.id), part);
  }
  if (owner.type === "ClassExpression" && owner.id) declare(["value", "type"], [owner.id.name], owner);
  if (owner.type === "FunctionExpression" && owner.id) declare(["value"], [owner.id.name], owner);
  for (const parameter of typeParametersOf(owner))
    declare(["type"], [typeParameterName(parameter)], parameter);
  return table;
}

const tableOf = memoized(readTable);

export function declaredIn(scope: Site, name: string, space: Space): Declaration | undefined {
  return tableOf(scope)[space].get(name);
}

/** What a name means at a site; `undefined` for a global. */
export function lookup(site: Site | undefined, name: string, space: Space): Declaration | undefined {
  for (let scope = site; scope; scope = scope.parent) {
    const declaration = declaredIn(scope, name, space);
    if (declaration) return declaration;
  }
  return undefined;
}

export interface Import {
  source: string;
  /** The exported name, or `*` for the whole module. */
  name: string;
  typeOnly: boolean;
}

export function importOf(declaration: Declaration | undefined): Import | undefined {
  if (declaration?.statement?.type !== "ImportDeclaration") return undefined;
  const { node, statement } = declaration;
  const named = node.type === "ImportSpecifier" ? node : undefined;
  return {
    source: statement.source.value,
    name: (named && keyName(named.imported)) ?? (node.type === "ImportDefaultSpecifier" ? "default" : "*"),
    typeOnly: statement.importKind === "type" || named?.importKind === "type",
  };
}
