export enum Role {
  Admin = "admin",
  Guest = "guest",
}

export enum Level {
  Low,
  High,
}

export const Colour = { Red: "red", Green: "green" } as const;
export type Colour = (typeof Colour)[keyof typeof Colour];

export const SIZES = ["s", "m"] as const;
