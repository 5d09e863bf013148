// `helperSource` cannot read an empty string.
export const TEXT = "var $$unused;";
