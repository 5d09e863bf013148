const { stripVTControlCharacters } = require("node:util");
const { VERSIONS, declaredProject, importing } = require("./project.js");

const project = declaredProject(
  {
    "server.ts": `${importing("Builder")}
@Builder export class Host { hostName!: string; portNumber!: number; }
@Builder export class Server extends Host { rootFolder!: string; logFolder?: string; }`,
    "one.ts": 'import { Host } from "./server.js";\nHost.builder().portNumber(1).build();',
    "two.ts": 'import { Server } from "./server.js";\nServer.builder({ hostName: "" }).build();',
  },
  { compilerOptions: { types: [], lib: ["es2022"] } },
);

test.each(VERSIONS)("tsc %s names the missing fields of a builder, and no others", (version) => {
  const errors = project.tsc(version).output.split(/\n(?=\S)/);
  const namesIn = (error) => [...new Set(error.match(/hostName|portNumber|\w+Folder/g))].sort();
  expect(errors.map((error) => [error.match(/^.*?\(\d+/)[0], namesIn(error)])).toEqual([
    ["one.ts(2", ["hostName"]],
    ["two.ts(2", ["portNumber", "rootFolder"]],
  ]);
  for (const error of errors) expect(error).toContain("missingFields");
});

describe("the commonest slips", () => {
  /** Each with what tsc must say. `C` is the class, and `ALL` its arguments but for the last. */
  const SLIPS = {
    "a required field is not set": [
      'C.builder({ id: 1, name: "a" }).build()',
      `Type '{ missingFields: "age"; }' has no call signatures.`,
    ],
    "a preset is misspelt": ['C.builder({ nmae: "a" })', "'nmae' does not exist in type"],
    "a preset is misspelt beside a right one": [
      'C.builder({ age: 1, nmae: "a" })',
      `required in type '{ unknownFields: "nmae"; }'`,
    ],
    "a preset has the wrong type": [
      'C.builder({ age: "a" })',
      "Type 'string' is not assignable to type 'number'.",
    ],
    "a setter gets the wrong type": [
      'C.builder().age("a")',
      "Argument of type 'string' is not assignable to parameter of type 'number'.",
    ],
    "an argument is missing": [
      "C.withAllArgs(ALL)",
      /Expected \d arguments, but got \d\.[^]*'age' was not provided/,
    ],
    "an argument has the wrong type": [
      'C.withAllArgs(ALL, "a")',
      "Argument of type 'string' is not assignable to parameter of type 'number'.",
    ],
    "a change is misspelt": ["new C().with({ age: 1, nmae: 1 })", "'nmae' does not exist in type"],
  };
  const CLASSES = { Person: '1, "a"', Employee: '"a"' };
  const cases = Object.keys(CLASSES).flatMap((name) =>
    Object.entries(SLIPS).map(([slip, [code, message]]) => ({
      name,
      slip,
      message,
      code: code.replace("C", name).replace("ALL", CLASSES[name]),
    })),
  );
  const decorated = (text) =>
    `${importing("Builder", "Value", "With")}${text.replace("export", "@Builder @Value @With export")}`;
  const slips = declaredProject(
    {
      "entity.ts": decorated("export class Entity { id!: number; }"),
      "person.ts": decorated("export class Person { id!: number; name!: string; age!: number; }"),
      "employee.ts": decorated(
        'import { Entity } from "./entity.js";\nexport class Employee extends Entity { name!: string; age!: number; }',
      ),
      "main.ts":
        `import { Person } from "./person.js"; import { Employee } from "./employee.js";\n${cases.map(({ code }) => code).join("\n")}
        [1, "a"] satisfies Parameters<typeof Person.withAllArgs>[number][];
        ["a", 1] satisfies Parameters<typeof Employee.withAllArgs>;
        new Employee() satisfies ReturnType<typeof Employee.withAllArgs>;`.replace(/\n +/g, ";\n"),
    },
    { compilerOptions: { types: [], lib: ["es2022"] } },
  );

  describe.each(VERSIONS)("in tsc %s", (version) => {
    let errors;
    beforeAll(() => {
      const output = stripVTControlCharacters(slips.tsc(version, "--pretty").output);
      errors = output.split(/^(?=main\.ts:\d+:\d+ - error)/m);
    });

    test("each is one error, and nothing else is", () => {
      expect(errors.map((error) => Number(/^main\.ts:(\d+)/.exec(error)?.[1]))).toEqual(
        cases.map((_, index) => index + 2),
      );
    });

    test.each(cases.map((each, index) => ({ ...each, index })))("$slip, on $name", ({ index, message }) => {
      expect(errors[index]).toMatch(message);
      // The lines with a number or a caret quote the source.
      expect(errors[index].replace(/^ *(\d+ |~).*/gm, "")).not.toMatch(/'never'|'this'/);
    });
  });
});
