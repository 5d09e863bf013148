// `readonly port = 8080` is the constant 8080 to tsc and to `@Json`, and any number to what sets it.
import type { Expansion } from "../../expansion/expansion.js";
import { requestOf } from "../../options/requests.js";
import type { ClassModel, Field } from "../../read/model.js";
import { assertionOf } from "../../read/nodes.js";
import { isPrimitive } from "../../read/types.js";
import { rootsOf } from "../json/roots.js";
import { rulesOf } from "../rules/index.js";
import { Target } from "../target.js";

const SETTING = ["With", "Builder", "AllArgsConstructor", "Make"];

function isTakenForConstant(field: Field): boolean {
  const { stated, initializer, type, owner, node } = field;
  const isWidened = !stated && !!initializer && !assertionOf(initializer) && isPrimitive(type);
  return isWidened && rootsOf(owner).find((root) => root.node === node)?.shape.kind === "literal";
}

export function warnOfReadonlyLiterals(model: ClassModel, expansion: Expansion): void {
  for (const field of model.fields.filter(isTakenForConstant)) {
    const setter = SETTING.find((name) => {
      const request = requestOf(model, name);
      return request?.isOnClass && !new Target(model, { name }, request.use, expansion).skips(field);
    });
    const other = setter
      ? `@${setter} sets it to any other`
      : rulesOf(field, model).length > 0 && "its rules allow others";
    if (!other) continue;
    model.file.problems.warn(
      field.node,
      `@Json reads and writes only the initial value of the readonly "${field.name}", though ${other}. Annotate it with its type, or write \`as const\` if it is a constant.`,
    );
  }
}
