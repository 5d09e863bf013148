// A backslash escapes a quote only if the value goes on after it: browsers send `filename="a\"` unescaped.
const PARAMETER = /;[ \t]*([\w*-]+)[ \t]*=[ \t]*(?:"((?:\\"(?![ \t]*(?:;|$))|[^"])*)"|([^;]*))/g;
const MAX_PARAMETERS = 16;

/** The parameters of a Content-Type or Content-Disposition, quoted or not, by their names in lower case. */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  PARAMETER.lastIndex = 0;
  for (let count = 0; count < MAX_PARAMETERS; count++) {
    const [, name, quoted, bare = ""] = PARAMETER.exec(header) ?? [];
    if (name === undefined) break;
    const key = name.toLowerCase();
    if (!parameters.has(key)) parameters.set(key, quoted?.split('\\"').join('"') ?? bare.trim());
  }
  return parameters;
}
