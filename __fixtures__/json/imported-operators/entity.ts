import { Json } from "babel-plugin-derive/decorators";

export interface Entity {
  id: bigint;
  createdAt: Date;
  state: "draft" | "live";
  note?: string | null;
  owner?: { name: string };
}
export const Entity = Json.of<Entity>({ renameAll: "snake_case" });

export type Shape = { kind: "dot"; at: Date } | { kind: "line"; at: Date; length: number } | null;
export const Shape = Json.of<Shape>();

export type Bag = Record<string, unknown>;
export const Bag = Json.of<Bag>();

@Json
export abstract class Stored {
  version = 1;
}

export interface Session {
  expires: Date;
  opened?: Date;
  hits?: number;
}
export const Session = Json.of<Session>({
  fields: { expires: { writeOnly: true }, opened: { readOnly: true }, hits: { skip: true } },
});
