import { realpathSync } from "node:fs";
import { join } from "node:path";
import { packageAround } from "../config/package.js";
import { ancestorsOf, isFolder, isInstalled } from "./paths.js";

export const PACKAGE_NAME = /^(?:@[^/]+\/)?[^./#][^/:]*(?=\/|$)/;
const NAMES_A_SOURCE = /(?<!\.d)\.[cm]?tsx?"/;

/** The real folder of the package that the name means in a folder. */
export function installedAt(folder: string, name: string): string | undefined {
  const link = ancestorsOf(folder)
    .map((each) => join(each, "node_modules", name))
    .find(isFolder);
  return link && realpathSync.native(link);
}

/** The folder of each package that the specifiers name, if it is linked into node_modules and exports its sources. */
export function linkedPackages(folder: string, specifiers: Iterable<string>): string[] {
  const names = new Set([...specifiers].flatMap((specifier) => PACKAGE_NAME.exec(specifier)?.[0] ?? []));
  return [...names].flatMap((name) => {
    const root = installedAt(folder, name);
    if (!root || isInstalled(root)) return [];
    const { main, types, exports } = packageAround(root)?.manifest ?? {};
    return NAMES_A_SOURCE.test(JSON.stringify([main, types, exports])) ? root : [];
  });
}
