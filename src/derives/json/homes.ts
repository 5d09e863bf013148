// Where generated functions stand: in a class as statics, or in a function that runs once for each use of a type.
import type { ClassOutput } from "../../expansion/class-output.js";
import { lines, type Code } from "../../expansion/code.js";
import { firstFree } from "../../naming/identifiers.js";
import { addInternalStatic, internalName } from "../field-values/internal-static.js";
import type { JsonTarget } from "./options.js";

export interface Home {
  out: ClassOutput;
  /** Adds a function, and gives the code for it. `body` gets that code too. */
  add(hint: string, parameters: Code[], body: (name: Code) => Code): Code;
  /** Declares a variable that all the functions see. */
  variable(hint: string): string;
}

export function staticsOf(target: JsonTarget): Home {
  const { model, out } = target;
  const names = new Set(["$fromJson", "$jsonType", "$jsonSchema"]);
  return {
    out,
    add(hint, parameters, body) {
      const name = firstFree(`$${hint}`, (each) => names.has(each) || internalName(model, each) !== each);
      names.add(name);
      return addInternalStatic(target, { name, parameters, body: body(`${out.inner}.${name}`) });
    },
    variable: (hint) => out.declare(hint),
  };
}

/** The body of `(use) => …`, for a companion or a generic class. `use` has its arguments and its user's options. */
export class Factory implements Home {
  readonly #variables: string[] = [];
  readonly #functions: Code[] = [];

  constructor(readonly out: ClassOutput) {}

  add(hint: string, parameters: Code[], body: (name: Code) => Code): Code {
    const name = this.out.expansion.freshName(hint);
    this.#functions.push(`function ${name}(${parameters.join(", ")}) {\n${body(name)}\n}`);
    return name;
  }

  variable(hint: string): string {
    this.#variables.push(this.out.expansion.freshName(hint));
    return this.#variables.at(-1)!;
  }

  body(result: Code): Code {
    return lines(
      this.#variables.length > 0 && `let ${this.#variables.join(", ")};`,
      this.#functions,
      `return ${result};`,
    );
  }
}
