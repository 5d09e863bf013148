import { capitalize } from "./cases.js";

/** The part of a field's name that its members are named after: `_id` gives `id`. */
export function stemOf(name: string): string {
  return name.length > 1 && name.startsWith("_") ? name.slice(1) : name;
}

/** Joins the parts of a name and keeps its own capitals: `first_name` gives `FirstName`, `userID` gives `UserID`. */
function capitalized(name: string): string {
  return (
    name
      .split(/[^\p{ID_Continue}$]|_/u)
      .map(capitalize)
      .join("") || name
  );
}

export function prefixed(prefix: string, name: string): string {
  return prefix + capitalized(name);
}

export function isTemplate(text: string): boolean {
  return /\{[Nn]ame\}/.test(text) && !/[{}]/.test(text.replace(/\{[Nn]ame\}/g, ""));
}

export function fromTemplate(template: string, name: string): string {
  return template.replace(/\{[Nn]ame\}/g, (slot) => (slot === "{Name}" ? capitalized(name) : name));
}

/** `verbose` gives `isVerbose`, and `isOpen` stays as it is. */
export function predicateName(name: string): string {
  const rest = /^is(?:[_-]|(?=\p{Lu}))(.+)$/u.exec(name)?.[1];
  return prefixed("is", rest ?? name);
}
