// An undecorated base is read as text, so these are written as a browser or a minifier leaves them.
const { load } = require("../support/load.js");

const { on } = load(`import { With } from "babel-plugin-derive/decorators";
  export const on = (Base) => @With class Subject extends Base { size = 0; };`);

const copyOn = (members) => new (on(new Function(`return class Base {${members}\n}`)()))().withSize(1);

test.each([
  "#count = 0; next() { return ++this.#count; }",
  "#count\n set(count) { this.#count = count; }",
  "set(e){this.#e=e}#e",
  "static #all = []; #größe = (1); size2() { return this?.#größe; }",
  "// never static\n #count; get() { return this.#count; }",
])("a base with `%s` has state that a copy would lose", (members) => {
  expect(() => copyOn(members)).toThrow("its base class Base has private state. Add @With to Base");
});

test.each([
  "// was this.#count\n count = 0;",
  "selector = 'page.#top'; color = '#fff';",
  "static #next = 0; id = Base.#next++;",
  "static#e=0;id=Base.#e++",
  "#twice(n) { return n * 2; } get #half() { return 1; } run() { return this.#twice(this.#half); }",
])("a base with `%s` has none", (members) => {
  expect(copyOn(members).size).toBe(1);
});
