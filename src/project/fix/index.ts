// `babel-derive types --fix`
import type { Mend } from "../../declarations/index.js";
import { displayPath, FileError } from "../errors.js";
import { applyChange } from "../storage/change.js";
import type { TypesOptions } from "../types/options.js";
import { runPass, type Pass } from "../types/pass.js";
import { planFix, type MendedFile } from "./plan.js";

const DEEDS: Record<Mend["kind"], string> = {
  value: "gave a reader to",
  decorator: "put @Json on",
  export: "re-exported the value of",
};

function describe({ change, mends }: MendedFile): string {
  const deeds = Object.entries(DEEDS).flatMap(([kind, deed]) => {
    const names = new Set(mends.flatMap((each) => (each.kind === kind ? each.name : [])));
    return names.size > 0 ? `${deed} ${[...names].join(", ")}` : [];
  });
  return `${displayPath(change.filename)}: ${deeds.join("; ")}`;
}

/** A new reader may bring up a warning that has a mend of its own, so it goes on until there is none. */
export async function runFix(options: TypesOptions, log: (line: string) => void): Promise<Pass> {
  const paths = [...options.paths];
  const made = new Set<string>();
  let pass: Pass | undefined;
  let errors: FileError[] = [];
  for (let isDone = false; !isDone;) {
    pass = await runPass({ ...options, paths, check: true, watch: true }, pass);
    const { files, refusals } = planFix(pass);
    // If the same mend comes up again, it did not help, and making it again would never end.
    const fresh = files.filter((file) => !made.has(describe(file)));
    errors = refusals;
    for (const file of fresh) {
      try {
        applyChange(file.change);
        made.add(describe(file));
        log(describe(file));
        if (paths.length > 0) paths.push(file.change.filename);
      } catch (error) {
        errors.push(FileError.from(error, file.change.filename));
        isDone = true;
      }
    }
    isDone ||= fresh.length === 0;
  }
  const last = await runPass({ ...options, paths }, pass);
  last.report.errors.push(...errors);
  return last;
}
