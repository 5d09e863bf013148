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
    /**
     * `"inline"`, the default, writes the helpers that generated code calls into each file.
     * `"import"` takes them from `babel-plugin-derive/runtime`, which makes an app's bundle smaller.
     */
    helpers?: "inline" | "import";
    /** `false` leaves the JSON Schema of `@Json` classes and companions out of the output, as for a browser. */
    jsonSchema?: boolean;
  }
  export { derive as default };
}

export = derive;
