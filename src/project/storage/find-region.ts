import type { Comment, File, Node } from "@babel/types";
import { isInside } from "../../read/nodes.js";
import { FileError } from "../errors.js";
import { FORMAT_VERSION, refuseNewerFormat } from "./format.js";
import type { Source } from "./source.js";

/** Offsets into the text, from the start of the opening marker to the end of the closing one. */
export interface Region {
  start: number;
  end: number;
}

export const OPENING_MARKER = `// #region babel-derive (format ${FORMAT_VERSION}). Do not edit: run "babel-derive types".`;
export const CLOSING_MARKER = "// #endregion babel-derive";

/** Loose on purpose: a marker that was tampered with must be noticed, not passed over. */
const MARKER = /#(?:end)?region\s+babel-derive\b/;
const COMMENT_AS_MARKER = new RegExp(`^[\\s/*]*${MARKER.source}`);
const OPENING = /^\s*#region babel-derive \(format (\d+)\)/;
const CLOSING = /^\s*#endregion babel-derive\s*$/;

/** Cheap, and true also of markers in strings: only a parse can tell. */
export function mayHaveRegion(source: Pick<Source, "text">): boolean {
  return MARKER.test(source.text);
}

export function isInRegion(offset: number, region: Region | undefined): boolean {
  return region !== undefined && region.start <= offset && offset < region.end;
}

/** Throws unless it is beyond doubt which lines are generated. */
export function findRegion(ast: File, source: Source): Region | undefined {
  const markers = (ast.comments ?? []).filter((comment) => COMMENT_AS_MARKER.test(comment.value));
  const [opening, closing, extra] = markers;
  if (!opening) return undefined;

  const damaged = (culprit: Comment | Node, problem: string): FileError =>
    new FileError(
      source.filename,
      `The babel-derive region is damaged: ${problem}. Repair it, or delete the generated lines and run "babel-derive types --inline".`,
      culprit.loc?.start,
    );

  const version = OPENING.exec(opening.value)?.[1];
  if (version === undefined) throw damaged(opening, "its opening marker is missing or altered");
  refuseNewerFormat(Number(version), source.filename, opening.loc?.start);
  if (!closing || !CLOSING.test(closing.value))
    throw damaged(closing ?? opening, "its closing marker is missing or altered");
  if (extra) throw damaged(extra, "there is a marker too many");

  const statements = ast.program.body;
  const misplaced = markers.find(
    (marker) =>
      !isAloneOnLine(marker, source.text) || statements.some((statement) => isInside(marker, statement)),
  );
  if (misplaced)
    throw damaged(misplaced, "a marker must be a line comment on a line of its own, at the top level");

  const region = { start: opening.start!, end: closing.end! };
  const userCode = statements.find(
    (statement) => isInRegion(statement.start!, region) && runsAtRunTime(statement),
  );
  if (userCode) throw damaged(userCode, "this code was not generated, and would be lost");
  return region;
}

function isAloneOnLine({ type, start, loc }: Comment, text: string): boolean {
  return type === "CommentLine" && text.slice(start! - loc!.start.column, start).trim() === "";
}

function runsAtRunTime(node: Node): boolean {
  switch (node.type) {
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return node.declaration ? runsAtRunTime(node.declaration) : false;
    case "ImportDeclaration":
      return node.importKind !== "type";
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
    case "TSDeclareFunction":
    case "EmptyStatement":
      return false;
    default:
      return !("declare" in node && node.declare);
  }
}
