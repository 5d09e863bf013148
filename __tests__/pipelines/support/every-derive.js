const { ROOT } = require("../../support/load.js");

const decorators = require(`${ROOT}/dist/decorators/index.js`);

const FIELDS = "id!: number; name = 'x'; tags: string[] = [];";
const VARIANTS = "export class Dot extends Model {} export class Box extends Model { side!: number; }";

const plain = (decorator, body = FIELDS) => `${decorator} export class Model { ${body} }`;
const onEnum = (decorator) => `@Enum ${decorator} export abstract class Model {} ${VARIANTS}`;

const SPECIAL = {
  Enum: onEnum(""),
  EnumCount: onEnum("@EnumCount"),
  Variant: `${onEnum("@Builder")} @Variant({ default: true }) export class Ring extends Model {}`,
  Skip: plain("@Value", `${FIELDS} @Skip cache = 0;`),
  Check: plain("@Builder @With", `${FIELDS} @Check check() {}`),
  Creator: plain(
    "@Builder @With",
    `${FIELDS} @Creator static of(id: number) { return Object.assign(new Model(), { id }); }`,
  ),
  Newtype: plain("@Newtype", "value!: number;"),
  Extract: plain("@Extract", "@Extract({ query: true }) page = 1;"),
};

const COMBINED = {
  "private-fields": `${plain("@Builder @With @Value", "#id = 0;")} @Builder @With @Value export class Child extends Model { name = ''; }`,
  "enum-with-values": onEnum(
    "@New @Getter @Builder({ standalone: true }) @With @ToString @EqualsAndHashCode",
  ),
  "newtype-of-many": plain("@Newtype", "items!: number[];"),
  "newtype-of-two": plain("@Newtype", "x!: number; y!: number;"),
  "class-expression": `export const Model = @Builder @Value @With class { ${FIELDS} };`,
  "imported-base": `import { Base } from "../base"; @Builder @Fields @Value @With export class Model extends Base { ${FIELDS} }`,
  companion:
    "export interface Model { id: number; next?: Model; tags: Set<string> } export const Model = Json.of<Model>();",
  "json-with-rules": plain("@Json", '@Check({ format: "email", pattern: /a/ }) email!: string;'),
  "nested-values": plain("@Value", "next?: Model; extra: unknown;"),
  "nested-builders": plain(
    "@Builder({ standalone: true })",
    "@Builder({ each: 'child', subform: true }) children!: Model[];",
  ),
};

/** By name, a module that uses a decorator, or several that need further helpers together. */
const EVERY_DERIVE = Object.fromEntries(
  Object.entries({
    ...Object.fromEntries(Object.keys(decorators).map((name) => [name, SPECIAL[name] ?? plain(`@${name}`)])),
    ...COMBINED,
  }).map(([name, source]) => [
    name,
    `import { ${Object.keys(decorators).join(", ")} } from "babel-plugin-derive/decorators";\n${source}\n`,
  ]),
);

module.exports = { EVERY_DERIVE };
