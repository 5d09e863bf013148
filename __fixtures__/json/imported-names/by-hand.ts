export class Money {
  constructor(readonly cents: number) {}
  static fromJSON(data: unknown): Money {
    return new Money(Number(String(data).split(" ").pop()));
  }
  toJSON(key: string): string {
    return `${key} ${this.cents}`;
  }
}

export type Even = number;
export const Even = {
  "~standard": {
    version: 1,
    vendor: "example",
    validate: (value: unknown) => (Number(value) % 2 === 0 ? { value: Number(value) } : { issues: [{ message: "Odd." }] }),
    types: undefined as { input: unknown; output: number } | undefined,
  },
};
