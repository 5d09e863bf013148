import { Builder, Enum } from "babel-plugin-derive/decorators";

/** How the gateway finds out that a backend is down. */
@Enum
@Builder
export abstract class HealthCheck {
  describe(): string {
    return this.match({
      Disabled: () => "unchecked",
      Tcp: ({ port }) => `tcp ${port}`,
      Http: ({ path, everySeconds, statuses }) =>
        `GET ${path} every ${everySeconds}s for ${statuses.join("/")}`,
    });
  }
}

export class Disabled extends HealthCheck {}

export class Tcp extends HealthCheck {
  constructor(readonly port: number) {
    super();
  }
}

export class Http extends HealthCheck {
  path!: string;
  everySeconds = 10;
  @Builder({ each: "alsoAccept" }) statuses = [200];
}
