const { freeze, produce } = require("immer");
const { autorun } = require("mobx");
const { defaultToolchain, load } = require("../support/load.js");

const IMPORTS = `import { Builder, Clone, Getter, New, Value, With } from "babel-plugin-derive/decorators";
  import { immerable } from "immer";
  import { makeAutoObservable, observable } from "mobx";`;

function loadWithDecorators(sources, helpers) {
  const { plugins } = defaultToolchain({ helpers });
  const decorators = [require("@babel/plugin-proposal-decorators"), { version: "2023-11" }];
  const lowering = [
    require("@babel/preset-env"),
    {
      targets: { node: "20" },
      include: ["transform-class-properties", "transform-class-static-block", "transform-private-methods"],
    },
  ];
  const files = Object.entries(sources).map(([name, source]) => [name, `${IMPORTS}\n${source}`]);
  return load(Object.fromEntries(files), {
    plugins: [...plugins, decorators],
    presets: [lowering, ...defaultToolchain().presets],
  });
}

describe.each(["inline", "import"])("with helpers: %s", (helpers) => {
  let classes;
  beforeAll(() => {
    classes = loadWithDecorators(
      {
        "todo.ts": `@Builder @With @Clone @Value export class Todo {
          @observable accessor title = "";
          accessor #rank = 0;
        }`,
        "main.ts": `import { Todo } from "./todo.js";
          export { Todo };
          @New export class Row { @Getter accessor id!: number; name!: string }
          @Builder @With @Clone @Value export class Task extends Todo { @observable accessor done = false }
          @Builder @With @Value export class Store {
            count = 0;
            bump: () => void = () => { this.count++; };
            constructor() { makeAutoObservable(this); }
          }
          @With @Value export class Draft { [immerable] = true; tags = ["a"]; title = "" }`,
      },
      helpers,
    );
  });

  test("an accessor is a field, in its place", () => {
    const row = classes.Row.new(1, "a");
    expect([row.id, row.getId(), row.name]).toEqual([1, 1, "a"]);
  });

  test("MobX's accessors are compared, printed and copied, across files", () => {
    const task = classes.Task.builder().title("write").rank(2).done(true).build();
    expect(String(task)).toBe('Task { title: "write", done: true }');
    expect([task.with({}), task.toBuilder().build(), task.clone()].map((copy) => copy.equals(task))).toEqual([
      true,
      true,
      true,
    ]);
    expect([task.withTitle("read").equals(task), task.withRank(3).equals(task)]).toEqual([false, false]);

    const copy = task.withDone(false);
    const titles = [];
    autorun(() => titles.push(copy.title))();
    expect([titles, task.done, copy.done]).toEqual([["write"], true, false]);
  });

  test("an action that MobX makes of a field acts on the copy", () => {
    const store = new classes.Store();
    const copy = store.with({});
    expect(copy.equals(store)).toBe(true);
    copy.bump();
    expect([store.count, copy.count]).toEqual([0, 1]);
  });

  test("what Immer has produced and frozen can be copied", () => {
    const produced = produce(freeze(new classes.Draft(), true), (draft) => void draft.tags.push("b"));
    expect(produced.withTitle("t").equals(new classes.Draft().with({ tags: ["a", "b"], title: "t" }))).toBe(
      true,
    );
  });
});
