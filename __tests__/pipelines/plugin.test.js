const babel = require("@babel/core");
const plugin = require("../../dist/index.js");
const decorators = require("../decorators/options.js");
const { compile, load } = require("../support/load.js");

const importing = (names) => `import { ${names} } from "babel-plugin-derive/decorators";`;
const withOptions = (options) => ({ plugins: [[plugin, options]], highlightCode: false });
const expand = (source, options = {}, filename = "main.ts") =>
  compile(source, filename, withOptions(options)).code;

describe("options", () => {
  test.each([
    [{ importSource: ["a"] }, /has no option "importSource"\. .*Did you mean .importSources/],
    [{ importSources: "@app/derive" }, /"importSources" .* must be an array of strings/],
    [{ importSources: [/derive/] }, /"importSources" .* must be an array of strings/],
    [{ importSources: null }, /"importSources" .* must be an array of strings/],
  ])("%p is refused", (options, message) => {
    expect(() => expand("", options)).toThrow(message);
  });
});

describe("importSources", () => {
  const options = { importSources: ["@app/kit"] };

  test("erases the decorators of an import and keeps its other names", () => {
    const code = expand('import { log, New as Fresh } from "@app/kit"; @Fresh class A {} log(A);', options);
    expect(code).toMatch(/^import { log } from "@app\/kit";[^]*static new\(/);
  });

  test.each([
    ["", false],
    ["kit.log(A);", true],
  ])("keeps a namespace import only while something else uses it: %j", (use, isKept) => {
    const code = expand(`import * as kit from "@app/kit"; @kit.New class A {} ${use}`, options, "main.js");
    expect(code).toContain("static new(");
    expect(code.includes("@app/kit")).toBe(isKept);
  });

  test("leaves the same names from any other module alone", () => {
    expect(expand('import { New } from "@app/other"; @New class A {}', options)).toMatch(/@New\s+class A {}/);
  });

  test("leaves the module that re-exports as it is", () => {
    const source = 'export { New } from "babel-plugin-derive/decorators";';
    expect(expand(source, options)).toBe(source);
  });
});

describe("a decorator after export", () => {
  test.each([
    ["\nexport @New class A { x!: number; }", "A"],
    ["export @New() class A { x!: number; }", "A"],
    ["export default @New class A { x!: number; }", "default"],
    ["export @New class A { constructor(@New({ into: Number }) readonly x: number) {} }", "A"],
  ])("is expanded: %j", (source, name) => {
    expect(load(`${importing("New")} ${source}`)[name].new(3).x).toBe(3);
  });

  test("in a comment does not change how the file is parsed", () => {
    const source = `${importing("New")} /*\nexport @New class B {} */ @New @make().decorator class A {}`;
    expect(expand(source)).toContain("static new(");
  });

  test.each([
    ["let a; let a;", "Identifier 'a' has already been declared"],
    ["a = = 1;", "Unexpected token"],
  ])("does not hide a syntax error: %s", (mistake, message) => {
    expect(() => expand(`${importing("New")} export @New class A {}\n${mistake}`)).toThrow(
      new RegExp(`${message}[^]*> 2 \\|`),
    );
  });
});

describe("debug", () => {
  function stderrOf(source) {
    const write = jest.spyOn(process.stderr, "write").mockImplementation(() => true);
    try {
      return {
        code: expand(`${importing(Object.keys(decorators).join(", "))} ${source}`),
        printed: write.mock.calls.join(""),
      };
    } finally {
      write.mockRestore();
    }
  }

  test("prints the members of that decorator alone", () => {
    const { printed } = stderrOf("@New({ debug: true }) @Getter class Point { x!: number; }");
    expect(printed).toMatch(/^\/\/ .*main\.ts: @New on Point\nclass Point {[^]*static new\(x\)/);
    expect(printed).not.toContain("getX");
  });

  const uses = Object.entries(decorators).flatMap(([name, { onClass, onField }]) => {
    const beside = name === "EnumCount" ? "@Enum" : "";
    return [
      [onClass, `${beside} @${name}({ debug: FLAG }) class A { x = 1; }`],
      [onField, `@${name} class A { @${name}({ debug: FLAG }) x = 1; }`],
    ].flatMap(([options, source]) => (options?.includes("debug") ? [source.trim()] : []));
  });

  const usesWithHelpers = ["Builder", "Getter", "Value"].map(
    (name) => `@${name}({ debug: FLAG }) class A { #x = 1; y?: Date; }`,
  );

  test.each([...uses, ...usesWithHelpers])("prints, and changes nothing in the output: %s", (source) => {
    const [loud, quiet] = [true, false].map((flag) => stderrOf(source.replace("FLAG", flag)));
    expect(loud.code).toBe(quiet.code);
    expect(loud.printed).toContain(" on A\n");
    expect(quiet.printed).toBe("");
  });
});

describe("erasing the import", () => {
  const derived = "@Builder export class A { x = 1; }";

  test.each([
    ["a shebang, a licence and a directive", '#!/usr/bin/env node\n/*! Licence */\n"use client";\n'],
    ["a licence after a directive", '"use client";\n\n/*! Licence */\n'],
    ["a licence", "/*! Licence */\n"],
    ["line comments", "// Copyright\n// SPDX-License-Identifier: MIT\n"],
  ])("leaves %s at the top, once", (_, header) => {
    const rests = [
      derived,
      `import { b } from "b"; b(); ${derived}`,
      `type T = 1; ${derived}`,
      "export {};",
      "",
    ];
    const squeezed = (text) => text.replace(/\s+/g, " ").trim();
    for (const filename of ["main.ts", "main.js"]) {
      for (const rest of rests.filter((rest) => filename === "main.ts" || !rest.startsWith("type"))) {
        const code = squeezed(expand(`${header}${importing("Builder")}\n${rest}`, {}, filename));
        expect([rest, code.slice(0, squeezed(header).length)]).toEqual([rest, squeezed(header)]);
        expect(code.match(/Licence|Copyright/g)).toHaveLength(1);
      }
    }
  });

  test("leaves a file without exports a module", () => {
    expect(expand(`${importing("New")} @New class A {}`)).toMatch(/export {};$/);
  });
});

describe("subform: true on a field whose class is imported and used only as a type", () => {
  const files = (keyword) => ({
    "address.ts": `${importing("Builder")} @Builder export class Address { city!: string; }`,
    "user.ts": `${importing("Builder")} ${keyword} from "./address";
      @Builder export class User { @Builder({ subform: true }) address!: Address; }`,
  });

  test("keeps the import", () => {
    const { User } = load(files("import { Address }"));
    expect(User.builder().address().city("Oslo").end().build().address.city).toBe("Oslo");
  });

  test.each(["import type { Address }", "import { type Address }"])("is an error with %s", (keyword) => {
    expect(() => load(files(keyword))).toThrow("import type");
  });
});

describe("a source", () => {
  const source = `${importing("Builder, Value")}
@Builder @Value
export class Note {
  /**
   * First line.
   * Second line.
   */
  @Builder({ default: \`a
b\` })
  text!: string;
}
`;

  test.each([
    ["a BOM", `\uFEFF${source}`],
    ["CRLF line ends", source.replaceAll("\n", "\r\n")],
    ["tabs", source.replace(/^ {2}/gm, "\t")],
  ])("with %s gives the same result", (_, variant) => {
    const unindented = (code) => code.replace(/\r$|^[ \t]+/gm, "");
    expect(unindented(expand(variant))).toBe(unindented(expand(source)));
    expect(load(variant).Note.builder().build().text).toBe("a\nb");
  });
});

test("a file without the decorators comes out as it would without the plugin", () => {
  const source = "/** Doc. */ export class A { x!: number; constructor(readonly y = 1) {} }";
  expect(expand(source)).toBe(compile(source, "main.ts", { plugins: [] }).code);
});

test("a tree that another tool parsed is expanded, and left unchanged", () => {
  const source = `${importing("New")} @New class A { x; }`;
  const alone = { configFile: false, plugins: [plugin] };
  const tree = babel.parseSync(source, alone);
  const before = JSON.stringify(tree);
  expect(babel.transformFromAstSync(tree, source, alone).code).toContain("static new(x)");
  expect(JSON.stringify(tree)).toBe(before);
});

test("the decorators say how to enable the plugin when it is missing", () => {
  const plugins = [
    [require("@babel/plugin-proposal-decorators"), { version: "legacy" }],
    require("@babel/plugin-transform-modules-commonjs"),
  ];
  expect(() => load(`${importing("New")} @New class A {}`, { plugins })).toThrow(/"plugins": \["derive"\]/);
});
