import { quote, type Code } from "../../expansion/code.js";
import type { Member } from "../../expansion/member.js";
import { fromTemplate } from "../../naming/members.js";
import { expectedOneOf } from "../../naming/suggest.js";
import type { Entry, UserCode } from "../../options/readers.js";
import { ancestry, hasForeignBase } from "../../read/lineage.js";
import { checkDistinctNames } from "../distinct-names.js";
import { slotsOf } from "../construction/slots.js";
import { readClassDefaults, type ClassDefaults } from "./class-defaults.js";
import { readField, type BuilderField } from "./fields.js";
import type { BuilderTarget } from "./options.js";

export interface Stored extends Entry {
  setter: string;
  isPrivate: boolean;
}

/** A method of the builder. */
export interface Step {
  member: Member;
  isPrivate: boolean;
  /** It changes `this`, until the pattern of a base in another file is known. */
  ignoresPattern?: boolean;
}

/** The builder of one class, with all that its same-file bases add to it. */
export interface Blueprint {
  target: BuilderTarget;
  fields: BuilderField[];
  storage: Stored[];
  /** Nearest class first. */
  defaults: ClassDefaults[];
  /** Base first. */
  mutate: UserCode[];
  validate: UserCode[];
  pattern: string | undefined;
  finish: string;
  /** A base in another file may add to it, which is only known at run time. */
  isOpen: boolean;
  /** The code for the layout, which also holds the builder's class. */
  layout: Code;
}

function checkNames({ target, fields, storage, defaults, isOpen }: Blueprint): void {
  checkDistinctNames(
    target,
    fields.filter(({ setter }) => setter).map(({ field }) => field),
  );
  const names = fields.map(({ field }) => field.name);
  for (const { name, key } of storage.filter((each) => names.includes(each.name))) {
    target.report(key, `"${name}" is both a field and in \`storage\`. Give the stored value another name.`);
  }
  for (const { code, names: supplied = [] } of isOpen ? [] : defaults) {
    for (const name of [...supplied].filter((each) => !names.includes(each))) {
      target.report(
        code.node,
        `\`defaults\` gives "${name}", which is no field of ${target.model.name}. ${expectedOneOf(name, names)}`,
      );
    }
  }
}

export function readBlueprint(target: BuilderTarget): Blueprint {
  const { model } = target;
  const lineage = ancestry(model)
    .filter((each) => target.isOn(each))
    .map((each) => target.optionsOn(each));
  const defaults = lineage
    .flatMap((options) => (options.defaults ? readClassDefaults(options.defaults) : []))
    .reverse();
  const stored = lineage.flatMap(({ storage = [], template = "{name}", private: isPrivate = false }) =>
    storage.map(
      (entry) => [entry.name, { ...entry, setter: fromTemplate(template, entry.name), isPrivate }] as const,
    ),
  );
  const mutate = lineage.flatMap((options) => options.mutate ?? []);
  const isOpen = hasForeignBase(model);
  const { all, message } = slotsOf(model);
  const slots = all.filter((slot) => slot === message || slot.field.origin !== "forwarded");
  if (message && !slots.includes(message)) slots.unshift(message);
  const blueprint: Blueprint = {
    target,
    fields: slots.map((slot) => readField(target, slot, defaults)),
    storage: [...new Map(stored).values()],
    defaults,
    mutate,
    validate: lineage.flatMap((options) => options.validate ?? []),
    pattern: lineage.findLast(({ pattern }) => pattern)?.pattern,
    finish: target.options.finish ?? "build",
    isOpen,
    layout: target.published("builder"),
  };
  checkNames(blueprint);
  return blueprint;
}

/** The code for the pattern, or nothing where it is known to be the mutable one. */
export function patternCode({ pattern, isOpen, layout }: Blueprint): Code | undefined {
  if (pattern === undefined) return isOpen ? `${layout}.pattern` : undefined;
  return pattern === "mutable" ? undefined : quote(pattern);
}

/** The statements of a step that changes the builder, or its successor, and returns it. */
export function advancing(pattern: Code | undefined, change: (builder: Code) => Code): Code {
  if (!pattern) return `${change("this")}\nreturn this;`;
  return `const next = $$advance(this, ${pattern});\n${change("next")}\nreturn next;`;
}
