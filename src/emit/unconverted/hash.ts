// `helperSource` cannot read an empty string.
export const HASH = "var $$unused;";
