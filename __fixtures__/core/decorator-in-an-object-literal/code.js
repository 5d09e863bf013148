import { Getter } from "babel-plugin-derive/decorators";

const server = {
  @Getter port: 80,
};
