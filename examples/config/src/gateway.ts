import { Builder } from "babel-plugin-derive/decorators";
import { Route } from "./route.js";

@Builder
export class Tls {
  certificate!: string;
  key!: string;

  /** Takes both files from one folder, under the names that certbot gives them. */
  @Builder static fromFolder(builder: Tls.FullBuilder, folder: string) {
    return builder.certificate(`${folder}/fullchain.pem`).key(`${folder}/privkey.pem`);
  }
}

@Builder({ pattern: "immutable", standalone: true })
export class Gateway {
  @Builder({ arg: true }) host!: string;
  @Builder({ subform: true }) tls?: Tls;
  @Builder({ compute: (self: Gateway) => (self.tls ? 443 : 80) }) port!: number;
  /** By path prefix. */
  @Builder({ each: "route", subform: true }) routes!: Map<string, Route>;
}
