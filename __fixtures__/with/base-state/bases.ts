export class Journal {
  events: string[] = [];
  kind = "journal";
}

export class List {
  items: object[] = [];
  selected?: object;
}
