const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { runInNewContext } = require("node:vm");
const { recipe, recipeFiles, usualRecipe } = require("./support/recipes.js");
const { PRINTED, SAMPLE } = require("./support/sample.js");
const { useSandbox } = require("./support/sandbox.js");
const { toolNames } = require("./support/tools.js");

const sandbox = useSandbox("babel-7");

function built(heading, files = SAMPLE) {
  const project = sandbox.project({ ...usualRecipe(heading).files, ...files });
  project.run(usualRecipe(heading).command);
  return project;
}

function bundleOf({ root, read }) {
  const scripts = readdirSync(join(root, "dist"), { recursive: true }).filter((name) => name.endsWith(".js"));
  expect(scripts).toHaveLength(1);
  return read(`dist/${scripts[0]}`);
}

/** Runs a bundle with a browser's globals and none of Node's. Resolves to the first line that it logs. */
function firstLineInBrowser(bundle) {
  const document = { createElement: () => ({ relList: { supports: () => true } }) };
  const web = { document, Headers, Request, TextDecoder, URL, URLSearchParams };
  return new Promise((resolve) =>
    runInNewContext(bundle, { ...web, console: { log: (...parts) => resolve(parts.join(" ")) } }),
  );
}

const QUERY = `import { Extract } from "babel-plugin-derive/decorators";

@Extract
export class Search {
  @Extract({ query: true }) page = 1;
  @Extract({ cookie: true }) theme = "light";
}
`;
const REQUEST = 'new Request("https://example.com/?page=3", { headers: { cookie: "theme=dark" } })';

test.each(["Set-up", "@babel/cli", "webpack", "Rollup", "Jest", "Beside other decorators"])(
  "%s installs only packages that are tested",
  (heading) => {
    const names = recipe(heading).packages.map((name) => name.replace(/@\d+$/, ""));
    expect(names).not.toEqual([]);
    expect(["babel-plugin-derive", ...toolNames("babel-7")]).toEqual(expect.arrayContaining(names));
  },
);

test("@babel/cli compiles a folder and passes over the declarations in it", () => {
  const project = sandbox.project({ ...recipeFiles("@babel/cli"), ...SAMPLE, "tsconfig.json": "{}" });
  project.run(`babel-derive types && ${recipe("@babel/cli").command}`);
  expect(project.run("node dist/main.js")).toBe(PRINTED);
  expect(readdirSync(join(project.root, "src"))).toContain("model.derive.d.ts");
  expect(readdirSync(join(project.root, "dist"))).toEqual([
    "main.js",
    "main.js.map",
    "model.js",
    "model.js.map",
  ]);
});

describe.each(["webpack", "Rollup", "Vite"])("%s", (heading) => {
  test("after minifying, toString() still prints the class's name", async () => {
    const bundle = bundleOf(built(heading));
    expect(bundle).not.toMatch(/class (Server|Circle)\b/);
    expect(await firstLineInBrowser(bundle)).toBe(PRINTED);
  });

  test("bundles babel-plugin-derive/extract for a browser", async () => {
    const main = `import { fromEnv, fromRequest } from "babel-plugin-derive/extract";
      import { Search } from "./search";
      Search.extract(fromRequest(${REQUEST}), fromEnv()).then(({ page, theme }) => console.log(page + 1, theme));`;
    const bundle = bundleOf(built(heading, { "src/search.ts": QUERY, "src/main.ts": main }));
    expect(await firstLineInBrowser(bundle)).toBe("4 dark");
  });

  test("fails the build on a misuse, with its code frame", () => {
    const misuse = 'import { New } from "babel-plugin-derive/decorators";\n@New({ renam: "of" }) class A {}';
    const project = sandbox.project({ ...usualRecipe(heading).files, "src/main.ts": misuse });
    const { status, stdout, stderr } = project.attempt(usualRecipe(heading).command);
    expect(status).toBe(1);
    expect(stdout + stderr).toMatch(/renam[^]*> 2 \| @New/);
  });
});

describe("Jest", () => {
  function coverageOf(files) {
    const project = built("Jest", files);
    const coverage = JSON.parse(project.read("coverage/coverage-final.json"));
    const missedLines = (counts, places) =>
      Object.keys(counts).flatMap((id) =>
        [counts[id]].flat().includes(0) ? (places[id].loc ?? places[id]).start.line : [],
      );
    return Object.fromEntries(
      Object.entries(coverage).map(([path, { s, f, b, statementMap, fnMap, branchMap }]) => [
        path.slice(project.root.length + 1).replaceAll("\\", "/"),
        [
          ...new Set([
            ...missedLines(s, statementMap),
            ...missedLines(f, fnMap),
            ...missedLines(b, branchMap),
          ]),
        ],
      ]),
    );
  }

  test("generated members do not count as uncovered, and written code does", () => {
    const model = `import { Accessors, Builder, New, Value, With } from "babel-plugin-derive/decorators";
      @Accessors @Builder({ standalone: true }) @New @Value @With
      export class Job {
        name = "build";
        @Builder({ each: "tag" }) tags: string[] = [];
        @Builder({ into: (text: string) => text.trim() }) note?: string;
        untested() { return this.name; }
      }`;
    const suite = `import { Job } from "./job";
      test("builds", () => expect(Job.builder().tag("a").build().getTags()).toEqual(["a"]));`;
    expect(coverageOf({ "src/job.ts": model, "src/job.test.ts": suite })).toEqual({ "src/job.ts": [6, 7] });
  });

  test("loads babel-plugin-derive/extract with no config of its own", () => {
    const suite = `import { ExtractError, fromRequest } from "babel-plugin-derive/extract";
      import { fromConfigFile } from "babel-plugin-derive/extract/node";
      import { Search } from "./search";
      test("extracts", async () => {
        expect(await Search.extract(fromRequest(${REQUEST}))).toEqual({ page: 3, theme: "dark" });
        await expect(Search.extract(fromRequest(new Request("https://example.com/?page=x")))).rejects.toThrow(ExtractError);
        expect(fromConfigFile("app.toml").get({ kind: "config", key: "port", field: "port" })).toBe(80);
      });`;
    const files = { "src/search.ts": QUERY, "src/search.test.ts": suite, "app.toml": "port = 80" };
    expect(coverageOf(files)).toEqual({ "src/search.ts": [] });
  });
});

test("a MobX store keeps reacting when it is built, set and copied", () => {
  const main = `import { Builder, Setter, ToString, With } from "babel-plugin-derive/decorators";
    import { action, autorun, computed, configure, observable } from "mobx";

    configure({ enforceActions: "never" });

    @Builder @Setter @ToString @With
    class Cart {
      owner!: string;
      @observable accessor price = 5;
      @observable accessor quantity = 1;
      @computed get total() { return this.price * this.quantity; }
      @action add() { this.quantity++; }
    }

    const cart = Cart.builder().owner("Ann").build();
    const totals: number[] = [];
    autorun(() => totals.push(cart.total));
    cart.add();
    console.log(JSON.stringify([totals, String(cart), cart.withOwner("Bo").total, cart.toBuilder().build().total]));`;
  const project = built("@babel/cli", { ...recipe("Beside other decorators").files, "src/main.ts": main });
  expect(JSON.parse(project.run("node dist/main.js"))).toEqual([
    [5, 10],
    'Cart { owner: "Ann", price: 5, quantity: 2 }',
    10,
    10,
  ]);
});

test("importSources lets the decorators come from a module of the project", () => {
  const main = `import { Builder, Value } from "./derive";
    @Builder @Value class Point { x = 0; }
    console.log(String(Point.builder().x(2).build()));`;
  const project = built("webpack", { ...recipe("importSources").files, "src/main.ts": main });
  expect(project.run("node dist/main.js")).toBe("Point { x: 2 }");
});
