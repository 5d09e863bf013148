import type { ParserPlugin } from "@babel/parser";
import { isDeclarationFile } from "../files/paths.js";

const SHARED_SYNTAX: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "importAttributes",
  "explicitResourceManagement",
  "deferredImportEvaluation",
];

/** What a file of this name may hold, decorators aside. Flow's syntax changes no JavaScript without `@flow`. */
export function syntaxOf(filename: string): ParserPlugin[] {
  if (isDeclarationFile(filename)) return [["typescript", { dts: true }], ...SHARED_SYNTAX];
  if (filename.endsWith(".tsx")) return ["typescript", "jsx", ...SHARED_SYNTAX];
  return /\.[cm]?ts$/.test(filename) ? ["typescript", ...SHARED_SYNTAX] : ["flow", "jsx", ...SHARED_SYNTAX];
}
