import { Builder } from "babel-plugin-derive/decorators";

@Builder
export class Font {
  size!: number;
}

export default Font;
