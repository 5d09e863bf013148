// `released/<name>.<commit>.txt` is what that release made of `released/<name>.ts`. Never write one again.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { defaultToolchain, load } = require("../support/load.js");

const CHAIN = ["entity", "person", "employee"];
const read = (name) => readFileSync(join(__dirname, "released", name), "utf8");

function loadChain(compilers, helpers) {
  const files = CHAIN.map((name, level) =>
    compilers[level] === "current"
      ? [`${name}.ts`, read(`${name}.ts`)]
      : [`${name}.js`, read(`${name}.${compilers[level]}.txt`)],
  );
  return load(Object.fromEntries(files), defaultToolchain({ helpers })).Employee;
}

const stateOf = (employee) => ({ ...employee, revision: employee.revision(), salary: employee.salary() });

const EXPECTED = {
  id: 3,
  kind: "person",
  name: "Ann",
  born: new Date(0),
  tags: ["new", "a"],
  path: "person/3",
  weight: 70,
  note: undefined,
  revision: 1,
  salary: 10,
};

const mixes = Array.from({ length: 8 }, (_, bits) =>
  CHAIN.map((name, level) => ((bits >> level) & 1 ? "a98c1c2" : "current")),
);

describe.each(mixes)("a base from %s, under one from %s, under one from %s", (...compilers) => {
  test("builds, copies, compares and prints as one", () => {
    const Employee = loadChain(compilers, compilers[0] === compilers[2] ? "import" : "inline");
    const start = () => Employee.builder({ name: "Ann" }).born(new Date(0)).tag("a").weight("70");
    const ann = start().id(1).offset(2).build();
    expect(stateOf(ann)).toEqual(EXPECTED);
    expect(() => Employee.builder().build()).toThrow("Cannot build Employee: missing id, born, name.");
    expect(() => start().id(-1).build()).toThrow("The id is negative.");

    const changes = { id: 4, kind: "staff", name: "Bo", revision: 2, salary: 20, note: "n" };
    const byWithers = ann
      .withId(4)
      .withKind("staff")
      .withName("Bo")
      .withRevision(2)
      .withSalary(20)
      .withNote("n");
    const byBuilder = ann.toBuilder().id(4).kind("staff").name("Bo").revision(2).salary(20).note("n").build();
    expect([byWithers, ann.with(changes)].map(stateOf)).toEqual(Array(2).fill({ ...EXPECTED, ...changes }));
    expect(stateOf(byBuilder)).toEqual({ ...EXPECTED, ...changes, path: "staff/4" });
    expect([
      ann.withWeight("1").weight,
      ann.with({ weight: "2" }).weight,
      ann.withName(undefined).name,
    ]).toEqual([1, 2, "Ann"]);

    const twin = ann.toBuilder().build();
    expect([
      twin.equals(ann),
      twin.hashCode(),
      byWithers.equals(ann),
      ann.withRevision(2).equals(ann),
    ]).toEqual([true, ann.hashCode(), false, false]);
    expect(String(ann)).toBe(
      'Employee { tags: ["new", "a"], revision: ***, path: "person/3", weight: 70, note: undefined, id: 3, kind: "person", born: 1970-01-01T00:00:00.000Z, name: "Ann" }',
    );
    expect(Employee.FIELDS).toEqual([
      "tags",
      "revision",
      "path",
      "weight",
      "note",
      "id",
      "kind",
      "born",
      "name",
      "salary",
    ]);
    expect([...ann.variables()][0]).toEqual(["Employee.tags", "new,a"]);
    expect(Object.assign(twin, { added: 1 }).withId(9).toBuilder().build().added).toBe(1);
  });
});
