// The published types of the bundler entries. They stand alone, so that they need no bundler's own.

export interface Options {
  /** Further specifiers that re-export the decorators. */
  importSources?: string[];
  /**
   * `"import"`, the default, puts the helpers that generated code calls into the bundle once.
   * `"inline"` writes them into each file.
   */
  helpers?: "inline" | "import";
  /** `false` leaves the JSON Schema of `@Json` classes and companions out of the bundle, as for a browser. */
  jsonSchema?: boolean;
  /** `"write"`, the default, keeps the declarations current. `"check"` fails on a stale one. */
  types?: "write" | "check" | false;
  /** The tsconfig, or its folder. The default is the nearest; with none, there are no declarations. */
  project?: string;
}

interface RollupPlugin {
  name: string;
}

interface WebpackPlugin {
  apply(compiler: unknown): void;
}

export interface Plugins {
  vite: RollupPlugin;
  rollup: RollupPlugin;
  rolldown: RollupPlugin;
  esbuild: { name: string; setup(build: unknown): Promise<void> };
  webpack: WebpackPlugin;
  rspack: WebpackPlugin;
}
