const { join } = require("node:path");
const ts = require("typescript");
const table = require("./options.js");
const { temporaryProject } = require("./project.js");

const file = join(temporaryProject(), "editor.mts").replaceAll("\\", "/");

describe.each([true, false])("in an editor, experimentalDecorators %s", (experimentalDecorators) => {
  let text = "";
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({
      experimentalDecorators,
      strict: true,
      target: ts.ScriptTarget.ES2020,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2020.d.ts"],
      types: [],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? text : ""),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
  });

  /** Puts the code in the file, and returns the position of its `|`. */
  function type(code) {
    const marked = `import * as d from "babel-plugin-derive/decorators";\n${code}`;
    text = marked.replace("|", "");
    return marked.indexOf("|");
  }

  function completions(code) {
    const { entries } = service.getCompletionsAtPosition(file, type(code), {});
    return entries.map((entry) => entry.name).sort();
  }

  function errors(code) {
    type(code);
    return service.getSemanticDiagnostics(file).map(({ start, length, messageText }) => ({
      at: text.slice(start, start + length),
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
  }

  const withOptions = Object.entries(table).filter(([, { onClass }]) => onClass);
  test.each(withOptions)("%s offers its options, each documented", (name, { onClass, onField = [] }) => {
    const code = `@d.${name}({ | }) class A {}`;
    const options = completions(code);
    expect(options).toEqual([...new Set([...onClass, ...onField])].sort());
    const position = type(code);
    const docs = (option) => service.getCompletionEntryDetails(file, position, option).documentation;
    expect(options.filter((option) => docs(option).length === 0)).toEqual([]);
  });

  test.each([
    ["class A { @d.Builder({ each: 'tag', se| }) tags = []; }", "setter"],
    ["class A { @d.Builder({ compute: (self) => self.a, | }) a = 1; }", "private"],
    ["@d.ToString({ fields: { a: { | } } }) class A {}", "redact"],
    ["@d.Fields({ renameAll: '|' }) class A {}", "snake_case"],
    ["@d.Builder({ checked: false, pattern: '|' }) class A {}", "owned"],
  ])("%s offers %s", (code, expected) => {
    expect(completions(code)).toContain(expected);
  });

  test.each(Object.keys(table))("hovering over %s shows its description and whole example", (name) => {
    const { documentation, tags } = service.getQuickInfoAtPosition(file, type(`@d.|${name}() class A {}`));
    expect(documentation).not.toEqual([]);
    expect(tags.map((tag) => tag.name)).toEqual(["example"]);
    expect(ts.displayPartsToString(tags[0].text)).toContain(`@${name}`);
  });

  test("a misspelt option is underlined, with a suggestion", () => {
    expect(errors("@d.Builder({ checked: false, patern: 'owned' }) class A {}")).toEqual([
      { at: "patern", message: expect.stringContaining("Did you mean to write 'pattern'?") },
    ]);
  });

  test.each([
    ["@d.Builder({ zero: true, each: 'tag' }) class A {}", '<"each", "not allowed on a class">'],
    ["class A { @d.New({ rename: 'of' }) a = 1; }", '<"rename", "not allowed on a field">'],
  ])("the error for %s names the option and the place", (code, expected) => {
    expect(errors(code).map((error) => error.message)).toEqual([expect.stringContaining(expected)]);
  });
});
