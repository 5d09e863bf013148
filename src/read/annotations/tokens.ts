const TOKEN =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|-?\d[\w.]*|[\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*|=>|\.\.\.|\.<|\S/gu;

export class Unreadable extends Error {}

/** A cursor over the tokens of a JSDoc type. */
export class Tokens {
  readonly #tokens: string[];
  #index = 0;

  constructor(text: string) {
    this.#tokens = text.match(TOKEN) ?? [];
  }

  /** Empty at the end. */
  peek(ahead = 0): string {
    return this.#tokens[this.#index + ahead] ?? "";
  }

  next(): string {
    if (this.peek() === "") throw new Unreadable();
    return this.#tokens[this.#index++]!;
  }

  take(token: string): boolean {
    if (this.peek() !== token) return false;
    this.#index++;
    return true;
  }

  expect(token: string): void {
    if (!this.take(token)) throw new Unreadable();
  }

  between<T>(open: string, close: string, read: (tokens: Tokens) => T): T {
    this.expect(open);
    const inner = read(this);
    this.expect(close);
    return inner;
  }

  joined<T>(separator: string, read: (tokens: Tokens) => T): T[] {
    const items = [read(this)];
    while (this.take(separator)) items.push(read(this));
    return items;
  }

  /** Items up to `close`, with or without a separator after each. */
  list<T>(close: string, read: (tokens: Tokens) => T): T[] {
    const items: T[] = [];
    while (!this.take(close)) {
      items.push(read(this));
      if (!this.take(",")) this.take(";");
    }
    return items;
  }

  /** Passes the bracket that is next, and all up to the one that closes it. */
  skipGroup(): void {
    let depth = 0;
    do {
      const token = this.next();
      if ("([{".includes(token)) depth++;
      if (")]}".includes(token)) depth--;
    } while (depth > 0);
  }

  /** Whether the parenthesis that is next opens the parameters of an arrow. */
  startsArrow(): boolean {
    const start = this.#index;
    this.skipGroup();
    const isArrow = this.peek() === "=>";
    this.#index = start;
    return isArrow;
  }
}
