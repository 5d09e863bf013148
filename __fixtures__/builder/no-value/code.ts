import { Builder } from "babel-plugin-derive/decorators";

@Builder
class Account {
  @Builder({ skip: true }) id!: number;
}

@Builder({ only: ["name"] })
class User {
  name!: string;
  email!: string;
}

@Builder({ zero: true })
class Visit {
  at!: Date;
}
