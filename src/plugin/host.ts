import type * as Babel from "@babel/core";
import type * as t from "@babel/types";
import type { Host } from "../emit/host.js";
import { cached } from "../maps.js";

type Parse = (source: string, options: object) => t.File;

const ALONE = { configFile: false, babelrc: false, browserslistConfigFile: false } as const;

/**
 * Babel hands its parser only to `parserOverride`. `parseSync` loads a whole configuration on each call, and
 * `template` walks the result twice more.
 */
function parserOf(babel: typeof Babel): Parse {
  let parser: Parse | undefined;
  const parserOverride = (_source: string, _options: object, parse: Parse): void => void (parser = parse);
  babel.parseSync("", { ...ALONE, plugins: [() => ({ parserOverride })] });
  return parser!;
}

const hosts = new WeakMap<object, Host>();

export function hostOf(babel: typeof Babel): Host {
  const { types } = babel;
  return cached(hosts, types, () => {
    const parse = parserOf(babel);
    return {
      types,
      parse: (source) => parse(source, { sourceType: "module", attachComment: false }).program.body,
      print: (statements) => babel.transformFromAstSync(types.program(statements), "", ALONE)?.code ?? "",
    };
  });
}
