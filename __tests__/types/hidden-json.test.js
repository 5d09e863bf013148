const { describeTypeCheck } = require("../support/typecheck.js");

describeTypeCheck("a type of the file that is called Json, like that of the class", {
  "setting.ts": `import { Builder, Json as Serializable } from "babel-plugin-derive/decorators";
    export type Json = string | number;
    @Builder @Serializable export class Setting { #value!: Json; }

    Setting.builder().value(1).build().toJSON() satisfies Setting.Json;
    // @ts-expect-error: an object is no Json of this file
    Setting.builder().value({});`,
});
