// A field that a subclass declares again, and that would lose what its base in another file says of it.
import { rootsOf } from "../../derives/json/roots.js";
import { isClosed, requestOf } from "../../options/requests.js";
import type { Problems } from "../../problems.js";
import type { ClassModel, Field } from "../../read/model.js";
import { isJson, lineageOf, seenClass } from "./classes.js";
import type { Sight } from "./sight.js";

function factsOf(field: Field): { options: string[]; key?: string; goes?: string } {
  const options = Object.keys(requestOf(field.owner, "Json")?.fields.get(field)?.at ?? {});
  const root = rootsOf(field.owner).find(({ node }) => node === field.node);
  return { options: field.isHidden ? ["skip"] : options, key: root?.key, goes: root?.goes };
}

/** `runtime/json/layout.ts` refuses these once the class is used. */
export function checkRedeclared(sight: Sight, model: ClassModel, problems: Problems): void {
  const seen = seenClass(model);
  if (!isJson(seen) || isClosed(model, "Json")) return;
  const inherited = lineageOf(sight, seen).bases.flatMap((base) => (isJson(base) ? base.model!.fields : []));
  for (const field of model.fields.filter(({ isPrivate }) => !isPrivate)) {
    const first = inherited.find(({ key }) => key === field.key);
    if (!first || first.owner.file === model.file) continue;
    const [own, earlier] = [factsOf(field), factsOf(first)];
    const way = earlier.goes && (earlier.goes === "in" ? "writeOnly" : "readOnly");
    const losesWay = way && own.key !== undefined && !own.options.some((name) => name.endsWith("Only"));
    const losesAll = own.options.length === 0 && (earlier.options.length > 0 || earlier.key !== own.key);
    if (!losesWay && !losesAll) continue;
    const lost = losesAll ? (earlier.options.length > 0 ? earlier.options : ["rename"]) : [way];
    problems.warn(
      field.node,
      `The JSON of ${model.name} will throw, since "${field.key}" is declared again without the options of ${first.owner.name}. Give it \`${lost.join("`, `")}\` with @Json({ … }).`,
    );
  }
}
