// The plugin sees one file, so it assumes that an imported type has a reader. These checks look at the other file.
import { Problems, type Problem } from "../../problems.js";
import type { FileModel } from "../../read/model.js";
import { findCycles } from "./cycles.js";
import { checkFields } from "./fields.js";
import { Judge } from "./judge.js";
import { jsonOwnersOf } from "./loads.js";
import { checkBases } from "./losses.js";
import type { Mend } from "./mends.js";
import { checkRedeclared } from "./redeclared.js";
import type { Sight } from "./sight.js";
import { findPlainSubclasses } from "./subclasses.js";

export { lineOf, type Mend } from "./mends.js";
export type { FileFacts, Sight } from "./sight.js";

export interface LinkFindings {
  file: FileModel;
  errors: Problem[];
  warnings: Problem[];
  /** What `--fix` would do. Each list is done whole, or not at all. */
  remedies: Mend[][];
}

export function checkLinks(sight: Sight, files: FileModel[]): LinkFindings[] {
  const judge = new Judge(sight);
  const acrossFiles = [...findCycles(sight, files), ...findPlainSubclasses(sight, files)];
  return files.map((file) => {
    const [problems, remedies] = [new Problems(), [] as Mend[][]];
    for (const model of jsonOwnersOf(file)) {
      checkFields({ judge, problems, remedies }, model);
      checkBases(sight, model, problems);
      checkRedeclared(sight, model, problems);
    }
    const warnings = [...problems.warnings(), ...acrossFiles.filter((each) => each.file === file)];
    return { file, errors: problems.list(), warnings, remedies };
  });
}
