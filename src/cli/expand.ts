import { dirname, resolve } from "node:path";
import type { PluginOptions } from "../plugin/options.js";
import {
  ALONE,
  blankRegion,
  displayPath,
  FileError,
  babelFor,
  isFile,
  isFolder,
  loadPlugin,
  messageOf,
  parseSource,
  readSource,
  runMirror,
  SetupError,
  withBabelConfig,
} from "../project/index.js";
import type { Flags } from "./arguments.js";
import { ExitCode } from "./exit-code.js";
import { finish } from "./finish.js";

export async function expand(path: string, flags: Flags): Promise<ExitCode> {
  const given = { importSources: flags["import-source"] ?? [], jsonSchema: !flags["no-json-schema"] };
  const filename = resolve(path);
  if (flags["out-dir"]) {
    const options = { ...given, folder: filename, outDir: resolve(flags["out-dir"]) };
    return finish(await runMirror(options), flags, {
      run: (previous) => runMirror(options, previous),
      names: /./,
    });
  }
  if (isFolder(filename))
    throw new SetupError(`${path} is a folder. Say where its mirror goes with --out-dir.`);
  if (!isFile(filename)) throw new SetupError(`${path} is not a file.`);

  const { importSources, jsonSchema } = await withBabelConfig(given, babelFor(filename), dirname(filename), [
    filename,
  ]);
  try {
    console.log(expandFile(filename, { importSources, jsonSchema }));
    return ExitCode.Success;
  } catch (error) {
    // Babel starts its messages with the absolute path.
    const message = messageOf(error).replace(`${filename}: `, "");
    console.error(error instanceof FileError ? String(error) : `${displayPath(filename)}: error: ${message}`);
    return ExitCode.FileProblems;
  }
}

function expandFile(filename: string, plugin: PluginOptions): string {
  const babel = babelFor(filename);
  const source = readSource(filename);
  const parsed = parseSource(babel, source);
  // The expansion holds the members themselves, so the region would declare each a second time.
  const text = parsed.region ? blankRegion(source.text, parsed.region) : source.text;
  const { ast } = parsed.region ? parseSource(babel, { ...source, text }) : parsed;

  const result = babel.loadCore().transformFromAstSync(ast, text, {
    ...ALONE,
    filename,
    cloneInputAst: false,
    // Left to itself, Babel colours on Windows and in CI even when stderr is a file or a pipe.
    highlightCode: process.stderr.isTTY === true,
    // Inline helpers are minified, and would bury the members.
    plugins: [[loadPlugin(), { ...plugin, helpers: "import" }]],
  });
  return result?.code ?? "";
}
