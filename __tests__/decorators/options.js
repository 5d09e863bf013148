const words = (text) => text.split(" ").filter(Boolean);

function derive({ both = "", onClass = "", onField = "" } = {}) {
  return {
    onClass: words(`debug only fields ${both} ${onClass}`),
    onField: words(`debug skip ${both} ${onField}`),
  };
}

/** Every decorator, with the options that it takes in each place. */
module.exports = {
  New: derive({ onClass: "rename", onField: "default zero compute into arg" }),
  AllArgsConstructor: derive({ onClass: "rename", onField: "into" }),
  NoArgsConstructor: derive({ onClass: "rename", onField: "default" }),
  Make: derive({ onClass: "rename", onField: "default" }),
  Newtype: derive(),
  Getter: derive({ both: "template predicates copy mut property", onField: "rename" }),
  Setter: derive({ both: "template into property", onField: "rename" }),
  With: derive({ both: "template into without rename" }),
  Accessors: derive({ both: "predicates copy mut property into" }),
  EqualsAndHashCode: derive({ onField: "by" }),
  Clone: derive({ onField: "shallow" }),
  Check: {
    onClass: ["fields"],
    onField: words(
      "integer minimum exclusiveMinimum maximum exclusiveMaximum multipleOf minLength maxLength pattern format " +
        "minItems maxItems uniqueItems items message",
    ),
  },
  Creator: {},
  Json: derive({
    onClass: "renameAll unknownKeys nulls codecs describe tag",
    onField: "rename case alias default zero compute readOnly writeOnly codec schema",
  }),
  Ord: derive({ onField: "desc by compare" }),
  ToString: derive({ both: "rename case", onClass: "renameAll", onField: "redact" }),
  Value: derive(),
  Fields: derive({ onClass: "renameAll constName", onField: "rename case" }),
  Variables: derive({ both: "rename case", onClass: "renameAll tuple" }),
  Builder: derive({
    both: "zero private into",
    onClass: "pattern checked start finish template defaults storage mutate validate end standalone",
    onField: "default compute rename arg build each setter subform",
  }),
  Enum: { onClass: words("debug renameAll") },
  EnumCount: { onClass: words("debug constName") },
  Variant: { onClass: words("scalar subform default fallback rename case skip") },
  Skip: { onField: [] },
  Assign: derive({ onField: "type" }),
  ComponentFrom: derive({ onField: "type" }),
  ComponentsAssign: derive(),
  FromComponents: derive(),
  ComponentModel: derive({ onField: "type" }),
  Extract: derive({
    onField:
      "path query header cookie env config json form multipart text bytes database params custom nested " +
      "when transform schema default zero compute",
  }),
};
