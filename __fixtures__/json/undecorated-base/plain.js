export class Plain {
  constructor(owner) {
    this.owner = owner;
  }
}
