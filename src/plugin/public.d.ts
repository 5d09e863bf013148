// The published types of the main entry. They stand alone, so that they need no `@types/babel__core`.

/** The Babel plugin. List it in a Babel config as `"derive"`. */
declare function derive(
  api: object,
  options: derive.PluginOptions | null | undefined,
  dirname: string,
): { name: string; visitor: object };

declare namespace derive {
  export interface PluginOptions {
    /** Further specifiers that re-export the decorators. */
    importSources?: string[];
  }
  export { derive as default };
}

export = derive;
