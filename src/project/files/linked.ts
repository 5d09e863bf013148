import { realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { packageAround } from "../config/package.js";
import { nearestTsconfig } from "../config/tsconfig.js";
import { ancestorsOf, isFolder } from "./paths.js";

export const PACKAGE_NAME = /^(?:@[^/]+\/)?[^./#][^/:]*(?=\/|$)/;
const NAMES_A_SOURCE = /(?<!\.d)\.[cm]?tsx?"/;

/** The real folder of the package that the name means in a folder. */
export function installedAt(folder: string, name: string): string | undefined {
  const link = ancestorsOf(folder)
    .map((each) => join(each, "node_modules", name))
    .find(isFolder);
  return link && realpathSync.native(link);
}

/** The tsconfig of each package that the specifiers name, if it is linked into node_modules and exports its sources. */
export function linkedTsconfigs(folder: string, specifiers: Iterable<string>): string[] {
  const names = new Set([...specifiers].flatMap((specifier) => PACKAGE_NAME.exec(specifier)?.[0] ?? []));
  return [...names].flatMap((name) => {
    const root = installedAt(folder, name);
    if (!root || root.split(sep).includes("node_modules")) return [];
    const { main, types, exports } = packageAround(root)?.manifest ?? {};
    const tsconfig = NAMES_A_SOURCE.test(JSON.stringify([main, types, exports])) && nearestTsconfig(root);
    return tsconfig || [];
  });
}
