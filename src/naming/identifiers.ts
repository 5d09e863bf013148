const RESERVED_WORDS = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof var void while with
  yield`.split(/\s+/),
);

const FUNCTION_PROPERTIES = new Set(
  "apply arguments bind call caller constructor length name prototype toString".split(" "),
);

/** Whether the name can follow a dot. Reserved words can. */
export function isIdentifierName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name) || /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

export function isReservedWord(name: string): boolean {
  return RESERVED_WORDS.has(name);
}

/** A legal variable name that is as close to `name` as it can be. */
export function bindingName(name: string): string {
  if (isIdentifierName(name)) return isReservedWord(name) ? `${name}_` : name;
  const joined = name.replace(/[^\p{ID_Continue}$]+(\p{L})?/gu, (_, next = "") => next.toUpperCase());
  return bindingName(isIdentifierName(joined) ? joined : `field${joined}`);
}

/** Keeps a static from hiding a property that every function has. */
export function staticName(name: string): string {
  return FUNCTION_PROPERTIES.has(name) ? `${name}_` : name;
}

/** The first of `name`, `name2`, `name3`, … that is free. */
export function firstFree(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let suffix = 2; isTaken(candidate); suffix++) candidate = name + suffix;
  return candidate;
}
