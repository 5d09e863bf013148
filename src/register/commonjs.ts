// `require` has no public hooks in Node.js 20, and tsx goes round those of later versions.
import Module from "node:module";
import { compileRequired } from "./compile.js";
import { HAS_SYNC_HOOKS } from "./node.js";
import { sourceMeantBy } from "./sources.js";

interface Loading {
  filename?: string | null;
  _compile(code: string, filename: string, format?: string): unknown;
}

interface Loader {
  prototype: Loading;
  _resolveFilename(specifier: string, parent: Loading | undefined, ...rest: unknown[]): string;
}

const loader = Module as unknown as Loader;

function hookResolving(): void {
  const { _resolveFilename } = loader;
  loader._resolveFilename = function (specifier, parent, ...rest) {
    const source = parent?.filename
      ? sourceMeantBy(specifier, parent.filename, ["node", "require"])
      : undefined;
    return _resolveFilename.call(this, source ?? specifier, parent, ...rest);
  };
}

/** Every way to load a file ends here, so it does not matter whether tsx was registered first or last. */
function hookCompiling(): void {
  const { _compile } = loader.prototype;
  loader.prototype._compile = function (code, filename, format) {
    const compiled =
      format === "module"
        ? undefined
        : compileRequired(filename, code, HAS_SYNC_HOOKS ? undefined : "commonjs");
    return compiled
      ? _compile.call(this, compiled.code, filename, compiled.format)
      : _compile.call(this, code, filename, format);
  };
}

export function hookRequire(): void {
  hookResolving();
  hookCompiling();
}
