export const ENUMS = `
function $$notAVariant(name) {
  return new TypeError("This " + name + " is none of its variants. A variant is a constant of " + name + ", or a direct subclass in the same scope.");
}
function $$constantName(instance, Class, className, names) {
  for (let index = 0; index < names.length; index++) if (Class[names[index]] === instance) return names[index];
  throw $$notAVariant(className);
}
function $$arm(cases, name) {
  const arm = (cases[name] !== Object.prototype[name] && cases[name]) || cases._;
  if (typeof arm !== "function") throw new TypeError("match() has no case for " + name + ". Add one, or a _ case for all the others.");
  return arm;
}
`;
