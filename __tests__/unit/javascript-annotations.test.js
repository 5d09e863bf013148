const { defaultToolchain, load } = require("../support/load");

const IMPORT = 'import { Builder, Make, With } from "babel-plugin-derive/decorators";';
const FLOW = { ...defaultToolchain(), presets: [[require("@babel/preset-flow"), { all: true }]] };

function isOptional(source, toolchain) {
  const { Note } = load({ "main.js": `${IMPORT}\n${source}` }, toolchain);
  return Note.builder().tryBuild().ok;
}

describe("a JSDoc @type says whether a field is optional", () => {
  const TYPEDEFS = `
    /** @typedef {string | undefined} Maybe */
    /** @typedef {string} Sure
     *  @typedef {Maybe} Chained */
    /** @template T
     *  @typedef {T | undefined} Option */
    /** @typedef {Loop} Loop */`;

  test.each([
    ["string | undefined", true],
    ["(string|undefined)", true],
    ["string=", true],
    ["?string=", true],
    ["Array.<string>=", true],
    ["Object.<string, number> | void", true],
    ["{ a: number, b?: { c: '}' } } | undefined", true],
    ["((a: string) => void) | undefined", true],
    ["function(string): number | undefined", true],
    ["import('./other').Other | undefined", true],
    ["[a: number, b?: string] | typeof x | Row['id'] | undefined", true],
    ["\n * | 'a'\n * | undefined\n * ", true],
    ["Maybe", true],
    ["Chained", true],
    ["Option<number>", true],
    ["string", false],
    ["?string", false],
    ["!Array<string | undefined>", false],
    ["() => string | undefined", false],
    ["{ a: string | undefined }", false],
    ["Sure", false],
    ["Loop", false],
    ["*", false],
    ["Array<", false],
    ["", false],
  ])("%j", (type, expected) => {
    const doc = `/** The text. @type {${type}} */`;
    for (const body of [`${doc} text;`, `constructor(text) { ${doc} this.text = text; }`]) {
      expect(isOptional(`${TYPEDEFS}\n@Builder export class Note { ${body} }`)).toBe(expected);
    }
  });

  test("on the assignment of a declared property", () => {
    const body = "text; constructor(text) { /** @type {string=} */ this.text = text; }";
    expect(isOptional(`@Builder export class Note { ${body} }`)).toBe(true);
  });

  test("a type parameter hides a typedef", () => {
    const source = `/** @typedef {string=} T */ ;
      /** @template T */ @Builder export class Note { /** @type {T} */ text; }`;
    expect(isOptional(source)).toBe(false);
  });

  test("not in TypeScript, where tsc ignores it too", () => {
    const { Note } = load(`${IMPORT} @Builder export class Note { /** @type {string=} */ text!: string; }`);
    expect(Note.builder().tryBuild().ok).toBe(false);
  });
});

describe("a Flow annotation says whether a field is optional", () => {
  test.each([
    ["text: ?string", true],
    ["text: string | void", true],
    ["text: Maybe", true],
    ["text: Option<number>", true],
    ["text: string", false],
    ["text: string | null", false],
    ["text: Array<?string>", false],
    ["text: { a?: string }", false],
  ])("%s", (field, expected) => {
    const source = `export type Maybe = ?string; type Option<T> = T | void;
      @Builder export class Note { ${field}; }`;
    expect(isOptional(source, FLOW)).toBe(expected);
  });
});

test("the rest of the type changes nothing", () => {
  const source = `${IMPORT} @With export class Note { /** @type {boolean} */ done; /** @type {string[]} */ tags; }`;
  const members = (text) => Object.getOwnPropertyNames(load({ "main.js": text }).Note.prototype);
  expect(members(source)).toEqual(members(source.replaceAll("@type", "")));
  const { Note } = load({ "main.js": source.replace("@With", "@Make") });
  expect(() => Note.make()).toThrow("it needs a default for done");
});
