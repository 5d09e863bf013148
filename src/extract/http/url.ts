// Not `new URL`, which is slow, and throws on request targets that servers accept, such as `//`.

const PATH = /^(?:\w+:\/\/[^/?#]*)?([^?#]*)/;

export function pathOf(url: string): string {
  return PATH.exec(url)![1]!;
}

export function queryOf(url: string): string {
  const fragment = url.indexOf("#");
  const start = url.indexOf("?");
  return start === -1 ? "" : url.slice(start + 1, fragment === -1 ? url.length : fragment);
}
