const { compile, defaultToolchain, load } = require("../support/load.js");

const FORMS = ["f0!: number;", "f0?: number;", "#f0: number = 1;", "private f0: number = 2;"];
const DERIVES = [
  ...["New", "AllArgsConstructor", "NoArgsConstructor", "Make", "Getter", "Setter", "With", "Accessors"],
  ...["EqualsAndHashCode", "ToString", "Value", "Fields", "Variables", "Builder"],
  ...["ComponentsAssign", "FromComponents"],
];

const repeat = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const numbers = (count) => repeat(count, (index) => FORMS[index % FORMS.length].replace("f0", `f${index}`));

function sourceOf(derives, body, heritage = "") {
  return `import { ${derives} } from "babel-plugin-derive/decorators";
    import { EventEmitter } from "node:events";
    ${derives.map((name) => `@${name}`).join(" ")} export class Wide ${heritage} { ${body} }`;
}

/** Linear output grows tenfold, and a little more for the longer names. Quadratic output grows a hundredfold. */
function expectLinear(source) {
  const [none, hundred, thousand] = [1, 101, 1001].map(
    (count) => compile(source(count), "wide.ts", { compact: true }).code.length,
  );
  expect((thousand - none) / (hundred - none)).toBeLessThan(12.5);
}

describe("from 100 fields to 1,000, the output grows linearly", () => {
  test.each(DERIVES)("@%s", (derive) => expectLinear((count) => sourceOf([derive], numbers(count))));

  test.each(["Assign", "ComponentFrom"])("@%s", (derive) => {
    const types = (count) => repeat(count, (index) => `class T${index} {}`);
    const fields = (count) => repeat(count, (index) => `f${index}!: T${index};`);
    expectLinear((count) => `${types(count)}\n${sourceOf([derive], fields(count))}`);
  });

  test("@Extract", () => {
    const field = (index) => `@Extract({ query: true }) f${index}!: number;`;
    expectLinear((count) => sourceOf(["Extract"], repeat(count, field)));
  });

  test("with a base in another file", () => {
    const derives = ["With", "Builder", "Value", "Fields", "Variables"];
    expectLinear((count) => sourceOf(derives, numbers(count), "extends EventEmitter"));
  });

  test("with constructor parameters", () => {
    const constructor = (count) =>
      `constructor(${repeat(count, (index) => `readonly f${index}: number,`)}) {}`;
    expectLinear((count) => sourceOf(["With", "Builder", "New"], constructor(count)));
  });
});

test("a class of 1,000 fields compiles under preset-env for old browsers, and runs", () => {
  const derives = DERIVES.filter((name) => !["Value", "Accessors"].includes(name));
  const presets = [[require("@babel/preset-env"), { targets: "ie 11" }], ...defaultToolchain().presets];
  const { Wide } = load(sourceOf(derives, numbers(1000)), { presets, compact: true });

  const wide = Wide.withAllArgs(...Array(1000).fill(5))
    .withF998(6)
    .setF999(7);
  expect([wide.getF0(), wide.getF998(), wide.getF999()]).toEqual([5, 6, 7]);
  expect([wide.equals(wide.toBuilder().build()), wide.equals(wide.with({ f998: 5 }))]).toEqual([true, false]);
  expect(wide.hashCode()).toBe(wide.with({}).hashCode());
  expect(String(wide)).toMatch(/^Wide \{ f0: 5, f1: 5, f3: 5, .*, f999: 7 \}$/);
  expect([Wide.FIELDS.length, Array.from(wide.variables()).length]).toEqual([1000, 750]);
});
