import { DECORATORS_SOURCE } from "../read/imports.js";

/** Matches every file that the plugin would act on, and few others. It refuses an import from its own entry. */
export function decoratorImportPattern(importSources: string[] = []): RegExp {
  const specifiers = [DECORATORS_SOURCE, ...importSources];
  const escaped = specifiers.map((specifier) => specifier.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`["'](?:${escaped.join("|")})["']|from\\s*["']babel-plugin-derive["']`);
}
