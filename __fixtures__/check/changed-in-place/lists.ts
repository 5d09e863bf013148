export function withMarker(list: string[]): string[] {
  list.push("marker");
  return list;
}
