export const TEXT = `
var $$shown;
function $$showing() {
  return $$shown || ($$shown = []);
}
function $$showPrimitive(value) {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? String(value) + "n" : String(value);
}
function $$showItems(items) {
  if (!Array.isArray(items)) return String(items);
  let text = "";
  for (let index = 0; index < items.length; index++) text += (index === 0 ? "" : ", ") + $$showPrimitive(items[index]);
  return "[" + text + "]";
}
function $$show(value) {
  if (typeof value === "function") return "[Function" + (value.name && " " + value.name) + "]";
  if (typeof value !== "object" || value === null) return $$showPrimitive(value);
  if ($$showing().includes(value)) return "[Circular]";
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
  const tag = isList ? "Array" : $$tagOf(value);
  if (tag === "Date") return value.getTime() === value.getTime() ? value.toISOString() : "Invalid Date";
  if (!isList && typeof value.toString === "function") {
    const text = String(value.toString());
    if (text !== "[object " + tag + "]") return text;
  }
  $$showing().push(value);
  try {
    return isList ? "[" + Array.from(value, (item) => $$show(item)).join(", ") + "]" : $$showContents(value, tag);
  } finally {
    $$showing().pop();
  }
}
function $$showContents(value, tag) {
  const parts = [];
  if (tag === "Map") value.forEach((item, key) => parts.push($$show(key) + " => " + $$show(item)));
  else if (tag === "Set") value.forEach((item) => parts.push($$show(item)));
  else Object.keys(value).forEach((key) => parts.push(key + ": " + $$show(value[key])));
  const name = $$isPlain(value) ? "" : $$typeName(value) + " ";
  return name + (parts.length === 0 ? "{}" : "{ " + parts.join(", ") + " }");
}
function $$text(value) {
  return value === undefined || value === null ? "" : String(value);
}
function $$inheritRows(inherited, own, restored) {
  const rows = (inherited || []).filter((row) => row.length > 1 || !restored.includes(row[0]));
  own.forEach((row) => {
    const index = row[0][0] === "#" ? -1 : rows.findIndex((other) => other[0] === row[0]);
    if (index === -1) rows.push(row);
    else if (row.length === 1 || rows[index].length === 1) rows[index] = [row[0]];
    else if (row[2] || row[1] !== row[0]) rows[index] = [row[0], row[1], row[2] || rows[index][2]];
  });
  return rows;
}
function $$showRows(instance, name, rows) {
  const parts = rows.map((row) => row[1] + ": " + (row[2] ? row[2](instance) : $$show(instance[row[0]])));
  return parts.length === 0 ? name : name + " { " + parts.join(", ") + " }";
}
function $$variablePairs(instance, name, rows, isTuple) {
  if (rows.length === 0) return [[name, name]];
  return rows.map((row, index) => [name + "." + (isTuple ? index : row[1]), row[2] ? row[2](instance) : $$text(instance[row[0]])]);
}
`;
