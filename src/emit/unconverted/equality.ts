// `helperSource` cannot read an empty string.
export const EQUALITY = "var $$unused;";
