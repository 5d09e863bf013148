export class Big {
  constructor(readonly digits: string) {}
}
