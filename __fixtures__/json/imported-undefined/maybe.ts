import { Json } from "babel-plugin-derive/decorators";

export type Maybe<Value> = Value | undefined;
export const Maybe = Json.of<Maybe<unknown>>();
