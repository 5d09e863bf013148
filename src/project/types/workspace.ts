import { analyze, type Analysis } from "../../declarations/index.js";
import { cached } from "../../maps.js";
import { DECORATORS_SOURCE } from "../../read/imports.js";
import type { FileModel } from "../../read/model.js";
import type { Babel } from "../babel/host.js";
import { adoptJsDocTypes } from "../babel/jsdoc.js";
import { parseSource } from "../babel/parse.js";
import { attempt, FileError } from "../errors.js";
import { isJavaScript } from "../files/paths.js";
import { mayHaveRegion, type Region } from "../storage/find-region.js";
import type { Source, Sources } from "../storage/source.js";
import { blankRegion } from "../storage/write-region.js";

export interface LoadedFile {
  source: Source;
  region?: Region | undefined;
  /** Whether the user's own text names the decorators' module, or one that re-exports them. */
  mentionsDecorators: boolean;
  /** Absent until the file is worth parsing. */
  analysis?: Analysis;
}

/** The files as one pass sees them: each is parsed at most once. */
export class Workspace {
  readonly #files = new Map<string, LoadedFile | FileError>();
  readonly #reusable: ReadonlyMap<string, LoadedFile | FileError>;
  readonly #specifiers: string[];

  /** `previous` lends the analyses of the files that have not changed since. */
  constructor(
    private readonly babel: Babel,
    readonly sources: Sources,
    readonly importSources: string[],
    /** Whether a later pass will borrow from this one. */
    readonly isKept: boolean,
    previous?: Workspace,
  ) {
    this.#specifiers = [DECORATORS_SOURCE, ...importSources];
    const hasSameOptions = previous?.importSources.join("\n") === importSources.join("\n");
    this.#reusable = previous && hasSameOptions ? previous.#files : new Map();
  }

  /** Answers without parsing. */
  isDecoratedAndMatches(filename: string, pattern: RegExp): boolean {
    const text = this.sources.textOf(filename);
    return this.#mentionsDecorators(text) && pattern.test(text);
  }

  hasChanged(filename: string): boolean {
    const old = this.#reusable.get(filename);
    return !old || old instanceof FileError || old.source.text !== this.sources.textOf(filename);
  }

  /** Lets go of a file that is done with: a thousand syntax trees keep the garbage collector busy. */
  release(filename: string): void {
    if (!this.isKept) this.#files.delete(filename);
  }

  /** Parses the file only if it may have declarations, to write or to remove. */
  load(filename: string): LoadedFile | FileError {
    return cached(this.#files, filename, () => attempt(filename, () => this.#read(filename)));
  }

  /** Parses the file whatever it mentions: a barrel may lead to a decorated base class. Nothing if that fails. */
  modelOf(filename: string | undefined): FileModel | undefined {
    const file = filename === undefined ? undefined : this.load(filename);
    if (!file || file instanceof FileError) return undefined;
    const { source } = file;
    const parsed = file.analysis ? file : attempt(source.filename, () => this.parse(source));
    this.#files.set(source.filename, parsed);
    return parsed instanceof FileError ? undefined : parsed.analysis!.expansion.file;
  }

  #read(filename: string): LoadedFile {
    const source = this.sources.read(filename);
    const old = this.#reusable.get(filename);
    if (old && !(old instanceof FileError) && old.source.bytes.equals(source.bytes)) return old;
    const isWorthParsing = this.#mentionsDecorators(source.text) || mayHaveRegion(source);
    return isWorthParsing ? this.parse(source) : { source, mentionsDecorators: false };
  }

  /** It keeps nothing, so it also tells what a file would be with other content. */
  parse(source: Source): LoadedFile {
    const { filename, text } = source;
    const { ast, region } = parseSource(this.babel, source);
    const mentionsDecorators = this.#mentionsDecorators(region ? blankRegion(text, region) : text);
    const isTypeScript = !isJavaScript(filename);
    if (!isTypeScript) adoptJsDocTypes(this.babel, ast.program);
    const analysis = analyze(ast, filename, text, { sources: new Set(this.#specifiers), isTypeScript });
    return { source, region, mentionsDecorators, analysis };
  }

  #mentionsDecorators(text: string): boolean {
    return this.#specifiers.some((specifier) => text.includes(specifier));
  }
}
