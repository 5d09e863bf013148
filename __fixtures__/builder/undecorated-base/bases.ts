export class Audited {
  createdBy = "nobody";
  history: string[] = [];
  author = () => this.createdBy;
}

export class Counted {
  #count = 0;
  next(): number {
    return ++this.#count;
  }
}
