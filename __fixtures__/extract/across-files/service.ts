import { Check, Extract } from "babel-plugin-derive/decorators";

@Extract({ fields: { name: { env: true }, kind: { env: true }, secret: { env: true } } })
export abstract class Service {
  #secret = "none";
  @Extract({ env: true, default: 80 }) port!: number;
  @Extract({ compute: (self: Service) => `${self.name}:${self.port}` }) address!: string;
  constructor(readonly name: string, readonly kind: string) {}
  secret(): string {
    return this.#secret;
  }
  @Check verify(): void {
    if (this.port < 0) throw new RangeError("The port is negative.");
  }
}
