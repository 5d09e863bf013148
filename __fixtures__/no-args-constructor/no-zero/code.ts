import { NoArgsConstructor } from "babel-plugin-derive/decorators";

@NoArgsConstructor
export class Session {
  started!: Date;
  mode!: "read" | "write";
  next!: Session;
  anything;
}
