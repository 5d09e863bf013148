import { watch, type FSWatcher } from "node:fs";
import { basename, join } from "node:path";
import { SetupError, displayPath, messageOf } from "../errors.js";
import { ancestorsOf, isFolder, isWithin } from "../files/paths.js";

/** Sources, sidecars and config files. */
const RELEVANT_NAME = /\.(?:[cm]?[jt]s|[jt]sx|jsonc?|babelrc)$/;

/**
 * Tells which paths changed, not how. It watches folders, because an atomic save replaces the file,
 * and each on its own, because a recursive watch would descend into node_modules.
 */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #changed = new Set<string>();
  #wake: (() => void) | undefined;
  #isClosed = false;

  constructor(
    private readonly persistent: boolean,
    private readonly relevantName = RELEVANT_NAME,
  ) {}

  /** A folder that does not exist yet is awaited from the nearest one that does. */
  watchOnly(folders: string[]): void {
    if (this.#isClosed) return;
    const wanted = new Set(folders.flatMap((folder) => ancestorsOf(folder).find(isFolder) ?? []));
    this.#close((folder) => !wanted.has(folder));
    for (const folder of wanted) if (!this.#watchers.has(folder)) this.#open(folder);
  }

  /** Resolves to false once the watcher is closed. */
  async changed(): Promise<boolean> {
    if (this.#changed.size === 0 && !this.#isClosed)
      await new Promise<void>((resolve) => (this.#wake = resolve));
    return !this.#isClosed;
  }

  takeChanges(): string[] {
    const paths = [...this.#changed];
    this.#changed.clear();
    return paths;
  }

  close(): void {
    this.#isClosed = true;
    this.#changed.clear();
    this.#close(() => true);
    this.#wake?.();
  }

  #open(folder: string): void {
    try {
      const watcher = watch(folder, { persistent: this.persistent }, (event, name) =>
        this.#onEvent(folder, event, name),
      );
      this.#watchers.set(
        folder,
        watcher.on("error", () => this.#reopen(folder)),
      );
    } catch (error) {
      if (isFolder(folder)) {
        this.#close(() => true);
        throw new SetupError(`Cannot watch ${displayPath(folder)}: ${messageOf(error)}`);
      }
    }
    // Whatever happened there since the last pass went unseen.
    this.#signal(folder);
  }

  #onEvent(folder: string, event: string, name: string | null): void {
    if (name === null) return this.#signal(folder);
    const path = join(folder, name);
    // A folder that is moved or deleted reports its own name.
    if (event === "rename" && name === basename(folder)) this.#reopen(folder);
    else if (event === "rename" && (this.#watchers.has(path) || isFolder(path))) this.#reopen(path);
    else if (this.relevantName.test(name)) this.#signal(path);
  }

  /** A watcher follows the old folder, not a new one of its name. The next `watchOnly` opens another. */
  #reopen(replaced: string): void {
    this.#close((folder) => isWithin(folder, replaced));
    this.#signal(replaced);
  }

  #close(shouldClose: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!shouldClose(folder)) continue;
      watcher.close();
      this.#watchers.delete(folder);
    }
  }

  #signal(path: string): void {
    this.#changed.add(path);
    this.#wake?.();
  }
}
