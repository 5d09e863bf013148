// Where a name is declared: through imports, re-exports and namespaces.
import type * as t from "@babel/types";
import { memoized } from "../read/memo.js";
import type { FileModel } from "../read/model.js";
import { holdsOnlyTypes, namesakesOf, namespaceMember } from "../read/namesakes.js";
import { dottedName, keyName, type Site } from "../read/nodes.js";
import { declaredIn, importOf, lookup, type Declaration, type Space } from "../read/scope.js";

/** A file, or a `declare module "name"` block in one. */
export interface Module {
  file: FileModel;
  scope: Site<t.Program | t.TSModuleBlock>;
}

/** A package may declare one module in many blocks. */
export type ImportFile = (from: FileModel, source: string) => Module[];

export function moduleOf(file: FileModel | undefined): Module[] {
  return file ? [{ file, scope: file.root }] : [];
}

export function ambientModules(file: FileModel, name: string): Module[] {
  return file.root.node.body.flatMap((node) =>
    node.type === "TSModuleDeclaration" && node.body?.type === "TSModuleBlock" && keyName(node.id) === name
      ? { file, scope: { node: node.body, parent: { node, parent: file.root } } }
      : [],
  );
}

/** An import or a re-export that says `type`, and so lets no value through. */
export interface TypeOnly {
  file: FileModel;
  statement: t.ImportDeclaration | t.ExportNamedDeclaration | t.ExportAllDeclaration;
  /** Absent from `export type *`. */
  specifier?: t.Node;
  name: string;
}

export interface Found {
  file: FileModel;
  /** As that file calls it. */
  name: string;
  declaration: Declaration;
  /** What is left of the name: the `Admin` of `Role.Admin`. */
  members: string[];
  /** The imports and re-exports that say `type`, in order from the use to the declaration. */
  typeOnly: TypeOnly[];
}

/** What a name such as `a.b.C` means at a site. Its own import may say `type`. */
export function traceName(
  importFile: ImportFile,
  { file, site }: { file: FileModel; site: Site | undefined },
  [head, ...members]: string[],
  space: Space,
): Found | undefined {
  const declaration = lookup(site, head!, space);
  const found = new Search(importFile, space).declared(file, declaration, head!, members);
  return found && importOf(declaration)?.typeOnly ? { ...found, typeOnly: found.typeOnly.slice(1) } : found;
}

export function traceExport(
  importFile: ImportFile,
  { file, source }: { file: FileModel; source: string },
  path: string[],
  space: Space,
): Found | undefined {
  return new Search(importFile, space).imported(file, source, path);
}

function through(passage: TypeOnly | false, found: Found | undefined): Found | undefined {
  return found && passage ? { ...found, typeOnly: [passage, ...found.typeOnly] } : found;
}

type Specified = [statement: t.ExportNamedDeclaration, specifier: t.ExportNamedDeclaration["specifiers"][0]];

const specifiersOf = memoized(({ node }: Module["scope"]) => {
  const byName = new Map<string, Specified>();
  for (const statement of node.body) {
    if (statement.type !== "ExportNamedDeclaration") continue;
    for (const each of statement.specifiers) byName.set(keyName(each.exported)!, [statement, each]);
  }
  return byName;
});

class Search {
  /** The names asked of each module. Re-exports can go round in a circle. */
  readonly #asked = new Map<t.Node, Set<string>>();

  constructor(
    private readonly importFile: ImportFile,
    private readonly space: Space,
  ) {}

  declared(
    file: FileModel,
    declaration: Declaration | undefined,
    name: string,
    members: string[],
  ): Found | undefined {
    if (!declaration) return undefined;
    const imported = importOf(declaration);
    if (imported) {
      const path = imported.name === "*" ? members : [imported.name, ...members];
      const statement = declaration.statement as t.ImportDeclaration;
      const passage = imported.typeOnly && { file, statement, specifier: declaration.node, name };
      return through(passage, this.imported(file, imported.source, path));
    }
    if (declaration.node.type === "TSImportEqualsDeclaration") {
      const { moduleReference: target } = declaration.node;
      if (target.type === "TSExternalModuleReference")
        return this.imported(file, target.expression.value, members.length > 0 ? members : ["default"]);
    }
    const [member, ...rest] = members;
    const inner = member !== undefined && namespaceMember(name, declaration.scope, member, this.space);
    if (inner) return this.declared(file, inner, member, rest);
    if (declaration.node.type !== "TSModuleDeclaration")
      return { file, name, declaration, members, typeOnly: [] };
    // A namespace is no type, and no value unless it holds one.
    const node = namesakesOf(name, declaration.scope).find((each) =>
      this.space === "type" ? each.type === "TSInterfaceDeclaration" : !holdsOnlyTypes(each),
    );
    if (!node || member !== undefined) return undefined;
    return { file, name, declaration: { ...declaration, node }, members, typeOnly: [] };
  }

  imported(from: FileModel, source: string, [name, ...members]: string[]): Found | undefined {
    for (const module of name === undefined ? [] : this.importFile(from, source)) {
      const found = this.#exported(module, name!, members);
      if (found) return found;
    }
    return undefined;
  }

  #exported(module: Module, name: string, members: string[]): Found | undefined {
    const { file, scope } = module;
    const [asked, key] = [this.#asked.get(scope.node) ?? new Set<string>(), [name, ...members].join(".")];
    if (asked.has(key)) return undefined;
    this.#asked.set(scope.node, asked.add(key));

    const local = declaredIn(scope, name, this.space);
    // A `declare module` block exports what it declares.
    const isExported =
      local?.statement?.type === "ExportNamedDeclaration" || (scope !== file.root && !importOf(local));
    if (local && isExported) return this.declared(file, local, name, members);
    const specified = specifiersOf(scope).get(name);
    if (specified) return this.#specified(module, specified, members);
    for (const statement of scope.node.body) {
      const found = this.#offered(module, statement, name, members);
      if (found) return found;
    }
    return undefined;
  }

  #local({ file, scope }: Module, [name, ...members]: string[]): Found | undefined {
    return this.declared(file, lookup(scope, name!, this.space), name!, members);
  }

  #specified(module: Module, [statement, specifier]: Specified, members: string[]): Found | undefined {
    const { file } = module;
    const named = specifier.type === "ExportSpecifier" ? specifier : undefined;
    const path = named ? [keyName(named.local)!, ...members] : members;
    const isTypeOnly = statement.exportKind === "type" || named?.exportKind === "type";
    return through(
      isTypeOnly && { file, statement, specifier, name: keyName(specifier.exported)! },
      statement.source ? this.imported(file, statement.source.value, path) : this.#local(module, path),
    );
  }

  /** What a statement exports without saying the name. */
  #offered(module: Module, statement: t.Statement, name: string, members: string[]): Found | undefined {
    const { file, scope } = module;
    if (statement.type === "ExportAllDeclaration" && name !== "default") {
      const found = this.imported(file, statement.source.value, [name, ...members]);
      return through(statement.exportKind === "type" && { file, statement, name }, found);
    }
    if (statement.type === "TSExportAssignment") {
      const whole = dottedName(statement.expression);
      return whole && this.#local(module, [...whole, ...(name === "default" ? [] : [name]), ...members]);
    }
    if (statement.type !== "ExportDefaultDeclaration" || name !== "default") return undefined;
    const node: t.Node = statement.declaration;
    const own = dottedName("id" in node && node.id ? node.id : node);
    if (own) return this.#local(module, [...own, ...members]);
    if (this.space === "type" && node.type !== "ClassDeclaration") return undefined;
    return { file, name, declaration: { node, statement, scope }, members, typeOnly: [] };
  }
}
