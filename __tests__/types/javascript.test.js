const { createTypeProject } = require("../support/typecheck.js");
const { CLEAN, VERSIONS, declaredProject, importing } = require("./project.js");

const SHAPES = `${importing("Builder", "Getter", "New", "Setter", "With")}
import { Tag } from "./tag.mjs";

@Builder @Getter @New @With
export class Point {
  /** @type {"a" | "b"} */
  kind = "a";
  /** @type {string[]} */
  @Builder({ each: "label" }) labels = [];
  /** @type {Tag | null} */
  #tag = null;
  #count = 0;
  #anything = JSON.parse("1");
  @Builder({ into: (/** @type {string} */ text) => text.length }) size = 0;
  /** @param {number} x */
  constructor(x) {
    this.x = x;
  }
}

/**
 * @template {object} Item what it holds
 * @template [Key=string]
 */
@Builder @Getter @Setter
export class Box {
  /** @type {Item[]} */
  items = [];
  /** @type {Key[]} */
  #keys = [];
}

/** @extends {Box<Date>} */
@Builder
export class Calendar extends Box {
  year = 2000;
}
`;

const MAIN = `import { Box, Calendar, Point } from "./shapes.js";
import { Tag } from "./tag.mjs";
import { View } from "./view.js";

const point = Point.builder().x(1).label("a").tag(Tag.new()).size("four").build();
point.getX() satisfies number;
point.getKind() satisfies "a" | "b";
point.getTag()?.name satisfies string | undefined;
point.getCount() satisfies number;
point.getAnything().atAll;
Point.new(1).withKind("b") satisfies Point;
Box.builder<Date>().items([new Date()]).build().getKeys() satisfies readonly string[];
Calendar.builder().items([new Date()]).year(1).build() satisfies Calendar;
new View().getTitle() satisfies string;

// @ts-expect-error: not one of the kinds
point.withKind("c");
// @ts-expect-error: x is a number
Point.new("1");
// @ts-expect-error: a label is a string
Point.builder().label(1);
// @ts-expect-error: no tag
Point.builder().tag(1);
// @ts-expect-error: x is missing
Point.builder().build();
// @ts-expect-error: the items are dates
Calendar.builder().items([1]);
`;

describe("with allowJs", () => {
  const project = declaredProject(
    {
      "shapes.js": SHAPES,
      "tag.mjs": `${importing("New")}@New export class Tag { name = ""; }`,
      "view.jsx": `${importing("Getter")}@Getter export class View { title = ""; }`,
      "main.ts": MAIN,
    },
    { flags: ["--inline"], compilerOptions: { checkJs: true, jsx: "preserve", types: [] } },
  );

  test.each(VERSIONS)("tsc %s has the members of JavaScript classes, with their JSDoc types", (version) => {
    expect(project.tsc(version)).toEqual(CLEAN);
  });

  test("--inline leaves JavaScript alone, and a second run finds all current", () => {
    expect(project.read("shapes.js")).toBe(SHAPES);
    expect(project.derive("types", "--check")).toEqual({
      status: 0,
      output: "4 source files: 0 stale, 3 up to date",
    });
  });
});

test("what is out of reach in JavaScript is a warning", () => {
  const files = {
    "local.js": `${importing("Getter")}@Getter class Local { x = 0; }`,
    "proposal.js": `${importing("Getter")}const a = do { 1 };`,
  };
  const project = createTypeProject(files, { allowJs: true });
  try {
    expect(project.derive("types")).toEqual({
      status: 0,
      output: expect.stringMatching(/warning: local\.js:2:15: .* Export it\.\nwarning: proposal\.js:2:11: /),
    });
  } finally {
    project.remove();
  }
});
