export enum Role {
  Reader = "reader",
  Author = "author",
}
