import { lineEndOf, withLineEnds } from "../storage/format.js";
import { rewrite, type RewriteOptions, type Rewritten } from "../rewrite/index.js";
import type { LoadedFile } from "../types/workspace.js";

const HEADING = "// The types of the generated members.";

/** tsc refuses a static initializer that calls a member which is declared below it. */
const MAY_RUN_AT_ONCE = /\bstatic\s*(?:\{|[^(){};]*=)/;

/** The source with its declarations in it, in place of any region. They are its own now, so they get no markers. */
function withDeclarations({ source: { text }, region, analysis }: LoadedFile, declarations: string): string {
  const block = declarations && `${HEADING}\n${declarations}`;
  if (region) return text.slice(0, region.start) + block + text.slice(region.end);
  if (!block) return text;
  const { body } = analysis!.expansion.file.root.node;
  const firstOther = body.findIndex(({ type }) => type !== "ImportDeclaration");
  if (!MAY_RUN_AT_ONCE.test(text) || firstOther < 1) return `${text.trimEnd()}\n\n${block}\n`;
  const at = body[firstOther - 1]!.end!;
  return `${text.slice(0, at)}\n\n${block}\n${text.slice(at)}`;
}

export type Expanded = Pick<Rewritten, "code" | "helpers">;

/** While watching, most files come back as they were. */
const earlier = new WeakMap<LoadedFile, { settings: string; expanded: Expanded }>();

export function expandSource(
  file: LoadedFile,
  declarations: string,
  options: Omit<RewriteOptions, "keepsLines">,
): Expanded {
  const settings = JSON.stringify([declarations, options]);
  const known = earlier.get(file);
  if (known?.settings === settings) return known.expanded;
  const { filename, text } = file.source;
  const { code, helpers } = rewrite(withDeclarations(file, declarations), filename, {
    ...options,
    keepsLines: false,
  });
  const expanded = { code: withLineEnds(code.trimStart(), lineEndOf(text)), helpers };
  earlier.set(file, { settings, expanded });
  return expanded;
}
