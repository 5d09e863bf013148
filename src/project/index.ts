// What the command, the bundler plugins and `register` stand on. The build makes it one file, which they share.
export { expansionOptions } from "./babel/expand.js";
export { ALONE, findBabel, loadPlugin, requireOwn, type Babel } from "./babel/host.js";
export { configLookup, loadImportSources } from "./babel/import-sources.js";
export { parseSource } from "./babel/parse.js";
export { packageAround } from "./config/package.js";
export { loadProject, nearestTsconfig, tsconfigAt } from "./config/tsconfig.js";
export { displayPath, FileError, messageOf, SetupError } from "./errors.js";
export { isFile, isFolder, isJavaScript, isTypeScriptSource } from "./files/paths.js";
export { findMeant, isPathSpecifier } from "./files/resolve.js";
export { Mirror, type MirrorReport } from "./mirror/index.js";
export { rewrite, RUNTIME_ENTRY } from "./rewrite/index.js";
export { readSource } from "./storage/source.js";
export { blankRegion } from "./storage/write-region.js";
export { condense } from "./types/condense.js";
export type { TypesOptions } from "./types/options.js";
export { runPass, type Pass } from "./types/pass.js";
export { nameSome, problemsOf, summarize, type Report } from "./types/report.js";
export { Keeper } from "./watch/keep-current.js";
