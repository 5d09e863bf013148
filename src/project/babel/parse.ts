import type { ParseError, ParseResult } from "@babel/parser";
import type { File } from "@babel/types";
import { codeIn } from "../../read/nodes.js";
import { FileError } from "../errors.js";
import { findRegion, isInRegion, type Region } from "../storage/find-region.js";
import type { Source } from "../storage/source.js";
import { babelFor, type Babel } from "./host.js";
import { syntaxOf } from "./syntax.js";

export interface ParsedSource {
  /** What the user wrote: the region's statements are left out. */
  ast: File;
  region: Region | undefined;
}

type Text = Pick<Source, "filename" | "text">;

/** Babel objects to these and carries on. TypeScript accepts them. */
const TOLERATED = new Set(["UnsupportedParameterDecorator", "ImportAttributesUseAssert"]);

export function parseSource(babel: Babel, source: Source): ParsedSource {
  if (source.isUtf16) {
    throw new FileError(source.filename, "The file is UTF-16, which Babel cannot read. Save it as UTF-8.");
  }
  const ast = parseEitherDecoratorSyntax(babel, source);
  const region = findRegion(ast, source);

  // An outdated region may clash with the code above it; it is about to be replaced.
  refuseErrors(ast, source, region);

  if (region) ast.program.body = ast.program.body.filter(({ start }) => !isInRegion(start!, region));
  return { ast, region };
}

/** With the statements of the region, as the plugin sees a file. */
export function parseWhole(babel: Babel, source: Text): File {
  const ast = parseEitherDecoratorSyntax(babel, source);
  refuseErrors(ast, source, undefined);
  return ast;
}

/** Where a call starts. A file that does not parse has none: its compiler will say why. */
export function callStartsIn(filename: string, text: string): Set<number> {
  try {
    const { program } = parseEitherDecoratorSyntax(babelFor(filename), { filename, text });
    const calls = codeIn({ node: program }).filter(({ node }) => node.type === "CallExpression");
    return new Set(calls.map(({ node }) => node.start!));
  } catch (error) {
    if (error instanceof FileError) return new Set();
    throw error;
  }
}

function refuseErrors({ errors }: ParseResult<File>, source: Text, region: Region | undefined): void {
  const error = errors?.find(({ reasonCode, pos }) => !TOLERATED.has(reasonCode) && !isInRegion(pos, region));
  if (error) throw syntaxError(error, source);
}

/** The standard grammar covers nearly all legacy code; `@a().b` is among the few forms that need a second try. */
function parseEitherDecoratorSyntax(babel: Babel, source: Text): ParseResult<File> {
  const failures: ParseError[] = [];
  for (const decorators of ["decorators", "decorators-legacy"] as const) {
    try {
      return babel.loadParser().parse(source.text, {
        sourceType: "module",
        errorRecovery: true,
        allowUndeclaredExports: true,
        plugins: [...syntaxOf(source.filename), decorators],
      });
    } catch (error) {
      if (!isParseError(error)) throw error;
      failures.push(error);
    }
  }
  // The grammar that got further is the one the file is written in.
  throw syntaxError(
    failures.reduce((first, second) => (second.pos > first.pos ? second : first)),
    source,
  );
}

export function isParseError(error: unknown): error is ParseError {
  return error instanceof SyntaxError && "loc" in error;
}

function syntaxError(error: ParseError, source: Text): FileError {
  return new FileError(source.filename, error.message.replace(/ \(\d+:\d+\)$/, ""), error.loc);
}
