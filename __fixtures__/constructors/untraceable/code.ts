import { Builder, With } from "babel-plugin-derive/decorators";

@Builder
class Price {
  cents: number;
  constructor(dollars: number) {
    this.cents = dollars * 100;
  }
}

@Builder
class Scaled {
  cents: number;
  constructor(dollars: number) {
    this.cents = dollars;
    this.cents *= 100;
  }
}

@Builder
class Reassigned {
  cents: number;
  constructor(amount: number) {
    amount *= 100;
    this.cents = amount;
  }
}

@With
class Client {
  url: string;
  header: string;
  constructor(init: { url: string; token: string }) {
    this.url = init.url;
    this.header = `Bearer ${init.token}`;
  }
}

@With
class Validated {
  url: string;
  constructor(init: { url: string; token: string }) {
    validate(init);
    this.url = init.url;
  }
}

@With
class Opaque {
  url: string;
  agent: Agent;
  constructor(init: Options) {
    this.url = init.url;
    this.agent = makeAgent(init);
  }
}

@With
class Sometimes {
  size = 0;
  constructor(readonly isFixed: boolean, value: number) {
    if (isFixed) this.size = value;
  }
}
