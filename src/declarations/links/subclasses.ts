// A subclass without `@Json` inherits a `toJSON` that knows nothing of its fields.
import { hasJson } from "../../derives/json/linking/classes.js";
import type { Problem } from "../../problems.js";
import type { FileModel } from "../../read/model.js";
import { generates } from "../analysis.js";
import { fieldNames, hasWrittenWriter, isJson, lineageOf, mayHideMembers, seenClass } from "./classes.js";
import { mention, quoted, word, type Sight } from "./sight.js";

/** Each warning stands at the base, since the subclass's file may have none of our decorators. */
export function findPlainSubclasses(sight: Sight, files: FileModel[]): (Problem & { file: FileModel })[] {
  const bases = files.flatMap(({ classes }) => [...classes.values()]).filter(hasJson);
  if (bases.length === 0) return [];
  // One search for all of them, so that only the files which may matter are parsed.
  const pattern = new RegExp(`\\bextends\\s+[\\w$.]*?(?:${bases.map(({ name }) => word(name)).join("|")})`);
  const candidates = sight
    .sourcesWith(pattern)
    .flatMap(({ classes }) => [...classes.values()].map(seenClass));
  return candidates.flatMap((subclass) => {
    if (isJson(subclass) || subclass.model!.isAbstract || mayHideMembers(sight, subclass)) return [];
    const lineage = lineageOf(sight, subclass).bases;
    const base = lineage[0]?.model;
    if (!base || !bases.includes(base) || !generates(base, "toJSON")) return [];
    const inherited = lineage.flatMap(fieldNames);
    const lost = fieldNames(subclass).filter((name) => !inherited.includes(name));
    if (lost.length === 0 || hasWrittenWriter(sight, subclass)) return [];
    const message = `The JSON of the subclass ${mention(sight, subclass)} leaves out its own ${quoted(lost)}. Add @Json to ${subclass.name}.`;
    return { file: base.file, node: base.site.node.id ?? base.site.node, message };
  });
}
