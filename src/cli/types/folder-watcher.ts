import { watch, type FSWatcher } from "node:fs";
import { basename, join } from "node:path";
import { CommandError, displayPath, messageOf } from "../errors.js";
import { ancestorsOf, isFolder, isWithin } from "../project/paths.js";

/** Sources, sidecars and config files. */
const RELEVANT_NAME = /\.(?:[cm]?[jt]s|tsx|jsonc?|babelrc)$/;

/**
 * Tells that something changed, not what. It watches folders, because an atomic save replaces the file,
 * and each on its own, because a recursive watch would descend into node_modules.
 */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>();
  #hasChanged = false;
  #wake: (() => void) | undefined;

  /** A folder that does not exist yet is awaited from the nearest one that does. */
  watchOnly(folders: string[]): void {
    const wanted = new Set(folders.flatMap((folder) => ancestorsOf(folder).find(isFolder) ?? []));
    this.#close((folder) => !wanted.has(folder));
    for (const folder of wanted) if (!this.#watchers.has(folder)) this.#open(folder);
  }

  async changed(): Promise<void> {
    if (!this.#hasChanged) await new Promise<void>((resolve) => (this.#wake = resolve));
  }

  forgetChanges(): void {
    this.#hasChanged = false;
  }

  #open(folder: string): void {
    try {
      const watcher = watch(folder, (event, name) => this.#onEvent(folder, event, name));
      this.#watchers.set(
        folder,
        watcher.on("error", () => this.#reopen(folder)),
      );
    } catch (error) {
      if (isFolder(folder)) {
        this.#close(() => true);
        throw new CommandError(`Cannot watch ${displayPath(folder)}: ${messageOf(error)}`);
      }
    }
    // Whatever happened there since the last pass went unseen.
    this.#signal();
  }

  #onEvent(folder: string, event: string, name: string | null): void {
    if (name === null) return this.#signal();
    const path = join(folder, name);
    // A folder that is moved or deleted reports its own name.
    if (event === "rename" && name === basename(folder)) this.#reopen(folder);
    else if (event === "rename" && (this.#watchers.has(path) || isFolder(path))) this.#reopen(path);
    else if (RELEVANT_NAME.test(name)) this.#signal();
  }

  /** A watcher follows the old folder, not a new one of its name. The next `watchOnly` opens another. */
  #reopen(replaced: string): void {
    this.#close((folder) => isWithin(folder, replaced));
    this.#signal();
  }

  #close(shouldClose: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!shouldClose(folder)) continue;
      watcher.close();
      this.#watchers.delete(folder);
    }
  }

  #signal(): void {
    this.#hasChanged = true;
    this.#wake?.();
  }
}
