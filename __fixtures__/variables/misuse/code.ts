import { Enum, Variables } from "babel-plugin-derive/decorators";

@Variables
export class User {
  userId = 1;
  userID = 2;
}

@Enum
@Variables
export abstract class Shape {}
