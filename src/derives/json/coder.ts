// What the code for one class's values shares: local names, and the statics that serve its object types.
import { localNamer, type Code } from "../../expansion/code.js";
import { firstFree } from "../../naming/identifiers.js";
import { prefixed } from "../../naming/members.js";
import { addInternalStatic, internalName } from "../field-values/internal-static.js";
import type { JsonTarget } from "./options.js";
import { identityOf, type Shape } from "./shapes/shape.js";

/** The parameters and fixed variables of the generated functions. */
const RESERVED =
  "data run depth values omitted start mark inherited error self json field visit arguments".split(" ");

export interface Scope {
  coder: Coder;
  local(hint: string): string;
}

interface Routine {
  /** What it does with the shapes, which starts its name. */
  verb: string;
  shapes: Shape[];
  parameters: Code[];
  body(scope: Scope, name: string): Code;
}

export class Coder {
  readonly #routines = new Map<string, Code>();
  readonly #names = new Set(["$readJson", "$writeJson"]);

  constructor(
    readonly target: JsonTarget,
    readonly isStrict: boolean,
  ) {}

  scope(): Scope {
    return { coder: this, local: localNamer(...RESERVED) };
  }

  /** The code for a static, which is added once. Its body may ask for it again. */
  routine({ verb, shapes, parameters, body }: Routine): Code {
    const { model, out } = this.target;
    const key = verb + identityOf(shapes);
    const known = this.#routines.get(key);
    if (known) return known;
    const [first] = shapes;
    const hint = ("name" in first! && first.name) || first!.kind;
    const isTaken = (each: string): boolean => this.#names.has(each) || internalName(model, each) !== each;
    const name = firstFree(`$${prefixed(verb, hint.replaceAll(".", "_"))}`, isTaken);
    this.#names.add(name);
    this.#routines.set(key, `${out.variable(out.innerName)}.${name}`);
    return addInternalStatic(this.target, { name, parameters, body: body(this.scope(), name) });
  }
}
