import { createRequire } from "node:module";

/** Loads the last package of a chain in which each is found from the one before, and the first from the file. */
export function installedFor<Exports>(filename: string, ...chain: string[]): Exports | undefined {
  let path = filename;
  try {
    for (const name of chain) path = createRequire(path).resolve(name);
  } catch {
    return undefined;
  }
  return createRequire(filename)(path);
}
