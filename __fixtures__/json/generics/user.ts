import { Json } from "babel-plugin-derive/decorators";

@Json
export class User {
  constructor(readonly born: Date) {}
}

export interface Login {
  userName: string;
  password: string;
}
export const Login = Json.of<Login>({ renameAll: "snake_case", fields: { password: { writeOnly: true } } });

export interface Order {
  ship(): void;
}
