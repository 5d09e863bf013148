// What the code for one class's or one companion's values shares: local names, routines, and what is looked up once.
import type { ClassOutput } from "../../expansion/class-output.js";
import { localNamer, type Code } from "../../expansion/code.js";
import { prefixed } from "../../naming/members.js";
import { identityOf } from "../../shapes/queries.js";
import type { Shape } from "../../shapes/shape.js";
import type { Home } from "./homes.js";
import type { Plan } from "./plan.js";

/** The parameters and fixed variables of the generated functions. */
const RESERVED =
  "data run depth values omitted start mark inherited error self json field jsonKey visit use drafting arguments".split(
    " ",
  );

export interface Scope {
  coder: Coder;
  local: (hint: string) => string;
}

interface Routine {
  /** What it does with the shapes, which starts its name. */
  verb: string;
  shapes: Shape[];
  parameters: Code[];
  body(scope: Scope, name: Code): Code;
}

/** Known while compiling, or else the code that tells. */
type Setting = boolean | Code;

interface Settings {
  isStrict: Setting;
  refusesNull: Setting;
  hasSchema: boolean;
  /** Whether doc comments go into the schema. */
  isDescribed: boolean;
  /** The members of a companion's own type, if it has the option `unknownKeys`. That wins over its user's. */
  strictRoots?: Shape[];
}

/** A member of a union that is only read needs no writer. */
export type Extent = "reading" | "whole";

export class Coder {
  readonly #known = new Map<string, Code>();

  constructor(
    readonly home: Home,
    readonly plan: Plan,
    /** Prints a `JsonType`. It is handed in so that readers, writers and types need not import one another. */
    private readonly describe: (coder: Coder, shape: Shape, extent: Extent) => Code,
    readonly settings: Settings,
  ) {}

  get out(): ClassOutput {
    return this.home.out;
  }

  scope(): Scope {
    return { coder: this, local: localNamer(...RESERVED) };
  }

  /** The code for the shape's `JsonType`. */
  typeOf(shape: Shape, extent: Extent = "whole"): Code {
    return this.describe(this, shape, extent);
  }

  /** The code for a function, which is added once. Its body may ask for it again. */
  routine({ verb, shapes, parameters, body }: Routine): Code {
    const key = verb + identityOf(shapes);
    const known = this.#known.get(key);
    if (known) return known;
    return this.home.add(hintFor(verb, shapes), parameters, (name) => {
      this.#known.set(key, name);
      return body(this.scope(), name);
    });
  }

  /** The code for a value that is made on first use. */
  kept(verb: string, shapes: Shape[], value: () => Code): Code {
    const key = `kept ${verb}${identityOf(shapes)}`;
    if (!this.#known.has(key)) {
      const variable = this.home.variable(hintFor(verb, shapes));
      this.home.add(hintFor(`make_${verb}`, shapes), [], (name) => {
        this.#known.set(key, `(${variable} || ${name}())`);
        return `return ${variable} = ${value()};`;
      });
    }
    return this.#known.get(key)!;
  }
}

function hintFor(verb: string, [first]: Shape[]): string {
  const noun = !first ? "never" : ("name" in first && first.name) || first.kind;
  return verb.split("_").concat(noun.replaceAll(".", "_")).reduce(prefixed);
}
