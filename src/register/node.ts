import Module from "node:module";

/** What only some versions of Node.js have. */
interface Newer {
  register?(specifier: string, parent: URL): void;
  registerHooks?(hooks: object): void;
  stripTypeScriptTypes?(code: string, options?: { mode: "transform"; sourceMap: boolean }): string;
}

export const { register, registerHooks, stripTypeScriptTypes } = Module as Newer;

/** Without them, hooks run in a thread of their own, and `require` of an ES module goes round them. */
export const HAS_SYNC_HOOKS = registerHooks !== undefined;
