import { requireOwn, resolveFrom } from "../project/index.js";

/** Loads the last package of a chain in which each is found from the one before, and the first from the file. */
export function installedFor<Exports>(filename: string, ...chain: string[]): Exports | undefined {
  const path = chain.reduce<string | undefined>((from, name) => from && resolveFrom(from, name), filename);
  return path && requireOwn(path);
}
