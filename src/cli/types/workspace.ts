import { analyze, type Analysis } from "../../declarations/index.js";
import type { Babel } from "../babel/host.js";
import { parseSource } from "../babel/parse.js";
import { FileError } from "../errors.js";
import { mayHaveRegion, type Region } from "../storage/find-region.js";
import { readSource, type Source } from "../storage/source.js";
import { blankRegion } from "../storage/write-region.js";

const DECORATORS_SPECIFIER = "babel-plugin-derive/decorators";

export interface LoadedFile {
  source: Source;
  region?: Region | undefined;
  /** Whether the user's own text names the decorators' module, or one that re-exports them. */
  mentionsDecorators: boolean;
  /** Absent until the file is worth parsing. */
  analysis?: Analysis;
}

/** The files as one pass sees them: each is read once, and parsed at most once. */
export class Workspace {
  readonly #files = new Map<string, LoadedFile | FileError>();
  readonly #unparsed = new Map<string, Source>();
  readonly #reusable: ReadonlyMap<string, LoadedFile | FileError>;
  readonly #specifiers: string[];

  /** `previous` lends the analyses of the files that have not changed since. */
  constructor(
    private readonly babel: Babel,
    private readonly importSources: string[],
    previous?: Workspace,
  ) {
    this.#specifiers = [DECORATORS_SPECIFIER, ...importSources];
    const hasSameOptions = previous?.importSources.join("\n") === importSources.join("\n");
    this.#reusable = previous && hasSameOptions ? previous.#files : new Map();
  }

  get filenames(): string[] {
    return [...this.#files.keys()];
  }

  /** The files that could not be read or parsed. */
  get failures(): FileError[] {
    return [...this.#files.values()].filter((file) => file instanceof FileError);
  }

  /** Answers without parsing. A file that cannot be read is left for `load` to report. */
  mayMatch(filename: string, pattern: RegExp): boolean {
    try {
      const source = readSource(filename);
      this.#unparsed.set(filename, source);
      return pattern.test(source.text);
    } catch {
      return true;
    }
  }

  /** Lets go of a file that is done with: a thousand syntax trees keep the garbage collector busy. */
  release(filename: string): void {
    this.#files.delete(filename);
  }

  /** Parses the file only if it may have declarations, to write or to remove. */
  load(filename: string): LoadedFile | FileError {
    return (
      this.#files.get(filename) ??
      this.#store(filename, () => {
        const source = this.#unparsed.get(filename) ?? readSource(filename);
        this.#unparsed.delete(filename);
        const old = this.#reusable.get(filename);
        if (old && !(old instanceof FileError) && old.source.bytes.equals(source.bytes)) return old;
        const isWorthParsing = this.#mentionsDecorators(source.text) || mayHaveRegion(source);
        return isWorthParsing ? this.#parse(source) : { source, mentionsDecorators: false };
      })
    );
  }

  /** Parses the file whatever it mentions: a barrel may lead to a decorated base class. */
  analysisOf(filename: string): Analysis | undefined {
    const file = this.load(filename);
    if (file instanceof FileError) return undefined;
    const parsed = file.analysis ? file : this.#store(filename, () => this.#parse(file.source));
    return parsed instanceof FileError ? undefined : parsed.analysis;
  }

  #parse(source: Source): LoadedFile {
    const { filename, text } = source;
    const { ast, region } = parseSource(this.babel, source);
    const mentionsDecorators = this.#mentionsDecorators(region ? blankRegion(text, region) : text);
    const analysis = analyze(ast, text, { filename, importSources: this.importSources });
    return { source, region, mentionsDecorators, analysis };
  }

  #mentionsDecorators(text: string): boolean {
    return this.#specifiers.some((specifier) => text.includes(specifier));
  }

  #store(filename: string, produce: () => LoadedFile): LoadedFile | FileError {
    let file: LoadedFile | FileError;
    try {
      file = produce();
    } catch (error) {
      file = FileError.from(error, filename);
    }
    this.#files.set(filename, file);
    return file;
  }
}
