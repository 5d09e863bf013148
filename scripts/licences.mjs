import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

function licenceOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file
    ? readFileSync(join(folder, file), "utf8")
    : `Copyright ${author?.name ?? author ?? `the authors of ${name}`}\n`;
  return `${name} ${version} (${license})\n\n${text}`;
}

/** The licence of every package that esbuild put into one of these results. */
export function thirdPartyLicences(results) {
  const inputs = results
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  return [...folders].map(licenceOf).sort().join("\n\n");
}
