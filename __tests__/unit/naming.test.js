const { execFileSync } = require("node:child_process");
const fc = require("fast-check");
const { load } = require("../support/load.js");

const IMPORT = 'import { Builder, Enum, Fields, Getter, New } from "babel-plugin-derive/decorators";';

const classWith = (decorator, names) =>
  `${IMPORT} ${decorator} export class A { ${names.map((name) => `${JSON.stringify(name)} = 1;`).join(" ")} }`;
const convert = (name, convention) =>
  load(classWith(`@Fields({ renameAll: "${convention}" })`, [name])).A.FIELDS[0];
const getterOf = (name) => Object.getOwnPropertyNames(load(classWith("@Getter", [name])).A.prototype)[1];

test.each([
  ["lowercase", "lower", "maxfilesize", "max_file_size"],
  ["UPPERCASE", "upper", "MAXFILESIZE", "MAX_FILE_SIZE"],
  ["PascalCase", "pascal", "MaxFileSize", "MaxFileSize"],
  ["camelCase", "camel", "maxFileSize", "maxFileSize"],
  ["snake_case", "snake", "max_file_size", "max_file_size"],
  ["SCREAMING_SNAKE_CASE", "scream", "MAX_FILE_SIZE", "MAX_FILE_SIZE"],
  ["kebab-case", "kebab", "max-file-size", "max-file-size"],
  ["SCREAMING-KEBAB-CASE", "scream-kebab", "MAX-FILE-SIZE", "MAX-FILE-SIZE"],
])("%s, or %s", (long, short, fromCamel, fromSnake) => {
  for (const convention of [long, short]) {
    expect(convert("maxFileSize", convention)).toBe(fromCamel);
    expect(convert("max_file_size", convention)).toBe(fromSnake);
  }
});

test.each([
  ["userID", "snake", "user_id"],
  ["XMLHttpRequest", "kebab", "xml-http-request"],
  ["line_1", "camel", "line1"],
  ["s3Bucket", "scream", "S3_BUCKET"],
  ["x-coord", "pascal", "XCoord"],
  ["_id", "scream", "_ID"],
  ["$el", "pascal", "$El"],
  ["clicks$", "scream", "CLICKS$"],
  ["_", "camel", "_"],
  ["größeInMeter", "scream", "GRÖSSE_IN_METER"],
  ["имяФайла", "snake", "имя_файла"],
  ["όνομα_αρχείου", "camel", "όνομαΑρχείου"],
  ["名前", "pascal", "名前"],
  ["पहला_नाम", "kebab", "पहला-नाम"],
  ["cafe\u0301Name", "snake", "cafe\u0301_name"],
  ["𐐨𐐩_𐐪", "pascal", "𐐀𐐩𐐂"],
])("%s in %s is %s", (name, convention, expected) => {
  expect(convert(name, convention)).toBe(expected);
});

test.each([
  ["userID", "getUserID"],
  ["first_name", "getFirstName"],
  ["$el", "get$el"],
  ["_id", "getId"],
  ["x-coord", "getXCoord"],
  ["élan", "getÉlan"],
  ["名前", "get名前"],
  ["पहला_नाम", "getपहलानाम"],
])("the getter of %s is %s", (name, expected) => {
  expect(getterOf(name)).toBe(expected);
});

test("a variant keeps its capitals", () => {
  const { System } = load(`${IMPORT} @Enum @New export class System {} class FreeBSD extends System {}`);
  expect(System.newFreeBSD().isFreeBSD()).toBe(true);
});

test("a reserved word, or a property of functions, gets an underscore", () => {
  const { Token, delete_ } = load(`${IMPORT}
    @Enum @Builder({ standalone: true }) export class Token {}
    export class Name extends Token {}
    export class Length extends Token {}
    export class Delete extends Token {}
  `);
  const made = [Token.name_(), Token.length_(), Token.delete(), delete_()];
  expect(made.map((token) => token.variantName())).toEqual(["Name", "Length", "Delete", "Delete"]);
  expect(Token.name).toBe("Token");
});

test("words survive a trip through any convention that splits them", () => {
  const words = fc.array(fc.stringMatching(/^[a-zéжλ]{2,5}$/), { minLength: 1, maxLength: 4 });
  const conventions = fc.constantFrom("pascal", "camel", "scream", "kebab", "scream-kebab");
  const property = fc.property(words, conventions, (parts, convention) => {
    const name = parts.join("_");
    expect(convert(convert(name, convention), "snake")).toBe(name);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a Turkish locale changes nothing", () => {
  const source = `${classWith('@Getter @Fields({ renameAll: "scream" })', ["itemId"])}
    @Fields({ renameAll: "snake" }) export class B { ITEM_ID = 1; }`;
  const script = `
    const { A, B } = require(${JSON.stringify(require.resolve("../support/load.js"))}).load(${JSON.stringify(source)});
    const { locale } = Intl.DateTimeFormat().resolvedOptions();
    console.log(JSON.stringify([locale, ...A.FIELDS, ...B.FIELDS, "getItemId" in A.prototype]));`;
  const env = { ...process.env, LC_ALL: "tr_TR.UTF-8" };
  const [locale, ...names] = JSON.parse(execFileSync(process.execPath, ["-e", script], { env }));
  // Windows takes its locale from elsewhere.
  if (process.platform !== "win32") expect(locale).toBe("tr-TR");
  expect(names).toEqual(["ITEM_ID", "item_id", true]);
});
