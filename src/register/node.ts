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

/** Before Node.js 24, CommonJS that a hook gives to `import` gets a stand-in for `require`, which can do less. */
export const IMPORTS_WITH_REAL_REQUIRE = HAS_SYNC_HOOKS && parseInt(process.versions.node) >= 24;

/**
 * Goes before the source in those versions. Node.js still finds the exported names in the text, and when the code runs,
 * this line loads the file again through the real `require`.
 */
export const HAND_OVER = 'return require("node:module").prototype.load.call(module, __filename);\n';
