export interface TypesOptions {
  /** Absolute paths. The projects that they reference are served too. */
  tsconfigs: string[];
  /** Files and folders that narrow which sources are served. */
  paths: string[];
  inline?: boolean;
  /** Writes nothing. */
  check?: boolean;
  /** Another pass will follow, which can use what this one has worked out. */
  watch?: boolean;
  /** Also serves the regions of linked packages that export their sources, which a bundler expands. */
  linked?: boolean;
  /** Besides those of the Babel config. */
  importSources: string[];
}
