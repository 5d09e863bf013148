import type { Mode } from "../../declarations/index.js";
import { isFile } from "../project/paths.js";
import type { Listing } from "../project/scan.js";
import type { Project } from "../project/tsconfig.js";
import type { Change } from "../storage/change.js";
import { planSidecar, planSidecarRemoval, possibleSourcesOf, sidecarOf } from "../storage/sidecar.js";
import { planRegion, planRegionRemoval } from "../storage/write-region.js";
import type { LoadedFile } from "./workspace.js";

/** The changes that bring one source up to date. Each may be made only if those before it were. */
export function planSource(file: LoadedFile, mode: Mode, declarations: string): Change[] {
  if (mode === "sidecar") return planSidecar(file.source, declarations);
  return [...planInline(file, declarations), ...planSidecarRemoval(sidecarOf(file.source.filename))];
}

function planInline({ source, region, mentionsDecorators }: LoadedFile, declarations: string): Change[] {
  if (!region) return declarations === "" ? [] : planRegion(source, undefined, declarations);
  // The markers record the user's choice of mode, so they outlast a decorator that is commented out.
  return mentionsDecorators ? planRegion(source, region, declarations) : planRegionRemoval(source, region);
}

/** Sidecars whose source is gone. One whose source merely lies outside the project is another project's. */
export function findOrphans(project: Project, { sources, sidecars }: Listing): string[] {
  const claimed = new Set(sources.map(sidecarOf));
  return sidecars.filter((sidecar) => {
    if (claimed.has(sidecar)) return false;
    const candidates = possibleSourcesOf(sidecar);
    const hasSource = candidates.some((source) => isFile(source) && sidecarOf(source) === sidecar);
    return !hasSource && [sidecar, ...candidates].some(project.includes);
  });
}
