import type { Declarations, Mode } from "../../declarations/index.js";
import { cached } from "../../maps.js";
import type { Coverage } from "../files/coverage.js";
import { isFile } from "../files/paths.js";
import type { Change } from "../storage/change.js";
import {
  planSidecar,
  planSidecarRemoval,
  possibleSourcesOf,
  renderSidecar,
  sidecarOf,
} from "../storage/sidecar.js";
import { planRegion, planRegionRemoval } from "../storage/write-region.js";
import type { LoadedFile } from "./workspace.js";

/** While watching, most declarations come back pass after pass. */
const rendered = new WeakMap<Declarations, string>();

/** The changes that bring one source up to date. Each may be made only if those before it were. */
export function planSource(file: LoadedFile, mode: Mode, declarations: Declarations): Change[] {
  const { source } = file;
  const { text } = declarations;
  if (mode === "inline")
    return [...planInline(file, text), ...planSidecarRemoval(sidecarOf(source.filename))];
  if (text === "") return planSidecarRemoval(sidecarOf(source.filename));
  const sidecar = cached(rendered, declarations, () => renderSidecar(source, text));
  return planSidecar(source, sidecar);
}

function planInline({ source, region, mentionsDecorators }: LoadedFile, declarations: string): Change[] {
  if (!region) return declarations === "" ? [] : planRegion(source, undefined, declarations);
  // The markers record the user's choice of mode, so they outlast a decorator that is commented out.
  return mentionsDecorators ? planRegion(source, region, declarations) : planRegionRemoval(source, region);
}

/** The sidecars whose source is gone. If the source exists outside this project, another project looks after it. */
export function findOrphans({ project, sources, listing: { sidecars } }: Coverage): string[] {
  if (sidecars.length === 0) return [];
  const claimed = new Set(sources.map(sidecarOf));
  return sidecars.filter((sidecar) => {
    if (claimed.has(sidecar)) return false;
    const candidates = possibleSourcesOf(sidecar);
    const hasSource = candidates.some((source) => isFile(source) && sidecarOf(source) === sidecar);
    return !hasSource && [sidecar, ...candidates].some(project.includes);
  });
}
