// A value is a quoted string with escapes if it ends like one. Otherwise a backslash escapes a quote only if the
// value goes on after it: browsers send `filename="a\"` unescaped.
const PARAMETER =
  /;[ \t]*([\w*-]+)[ \t]*=[ \t]*(?:"((?:\\[^]|[^"\\])*)"(?=[ \t]*(?:;|$))|"((?:\\"(?![ \t]*(?:;|$))|[^"])*)"|([^;]*))/g;
const MAX_PARAMETERS = 16;

/** The parameters of a Content-Type or Content-Disposition, quoted or not, by their names in lower case. */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  PARAMETER.lastIndex = 0;
  for (let count = 0; count < MAX_PARAMETERS; count++) {
    const [, name, escaped, quoted, bare = ""] = PARAMETER.exec(header) ?? [];
    if (name === undefined) break;
    const key = name.toLowerCase();
    // Before anything else a backslash stays, as in `C:\dir`.
    const value = escaped?.replace(/\\(["\\])/g, "$1") ?? quoted?.split('\\"').join('"') ?? bare.trim();
    if (!parameters.has(key)) parameters.set(key, value);
  }
  return parameters;
}
