const TYPES = ["string", "number", "boolean", "string[]"];

const EIGHT_FIELDS = `  id!: number;
  name!: string;
  email!: string;
  age!: number;
  score!: number;
  active!: boolean;
  city!: string;
  tags!: string[];`;

function range(count, each) {
  return Array.from({ length: count }, (_, index) => each(index)).join("\n");
}

function importing(decorators) {
  return `import { ${decorators.join(", ")} } from "babel-plugin-derive/decorators";\n`;
}

function decorated(decorators, declaration) {
  return `${decorators.map((name) => `@${name}`).join(" ")}\nexport ${declaration}\n`;
}

const USUAL = ["Builder", "New", "With", "Value"];

function oneClass(decorators = USUAL, name = "Person") {
  return importing(decorators) + decorated(decorators, `class ${name} {\n${EIGHT_FIELDS}\n}`);
}

function manyFields(count) {
  return (
    importing(USUAL) +
    decorated(USUAL, `class Wide {\n${range(count, (index) => `  field${index}!: ${TYPES[index % 4]};`)}\n}`)
  );
}

function manyClasses(count) {
  return (
    importing(USUAL) +
    range(count, (index) => decorated(USUAL, `class Item${index} { id!: number; name = ""; }`))
  );
}

function manyVariants(count) {
  const decorators = ["Enum", "EnumCount", "New", "Builder", "ToString"];
  const variant = (index) =>
    `export class Case${index} extends Kind { constructor(readonly value: number) { super(); } }`;
  return importing(decorators) + decorated(decorators, "abstract class Kind {}") + range(count, variant);
}

/** TypeScript that has nothing to do with the plugin, ten lines to a class. */
function ordinaryModule(classes = 20) {
  const unit = (index) => `export class Store${index}<T extends { id: string }> {
  private readonly items = new Map<string, T>();
  constructor(private readonly log: Logger) {}
  add(item: T): this {
    if (this.items.has(item.id)) throw new Error(\`duplicate \${item.id}\`);
    this.items.set(item.id, item);
    this.log.debug("added", { id: item.id, size: this.items.size });
    return this;
  }
}`;
  return `import type { Logger } from "./logger.js";\n${range(classes, unit)}\n`;
}

module.exports = { EIGHT_FIELDS, manyClasses, manyFields, manyVariants, oneClass, ordinaryModule };
