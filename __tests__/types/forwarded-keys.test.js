const { CLEAN, VERSIONS, declaredProject, importing } = require("./project.js");

const project = declaredProject(
  {
    "base.ts": "export class Base { id: number; constructor(init: { id: number }) { this.id = init.id; } }",
    "main.ts": `${importing("New")}
import { Base } from "./base.js";

export interface Props { id: number; name: string }

@New
export class User extends Base {
  name: string;
  constructor({ id, name }: Props) {
    super({ id });
    this.name = name;
  }
}

User.new(1, "Ann");
// @ts-expect-error: the id is a number
User.new("1", "Ann");
`,
  },
  { compilerOptions: { types: [] } },
);

test.each(VERSIONS)("tsc %s types a key that goes on to an imported base", (version) => {
  expect(project.tsc(version)).toEqual(CLEAN);
});
