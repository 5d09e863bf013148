export default class Money {
  cents = 0;
}
export interface Rate<Unit> {
  per: Unit;
}
export enum Currency {
  Euro = "EUR",
}
export const LIMITS = { daily: 5 } as const;
export namespace Tax {
  export type Code = "A" | "B";
}
export function parseCents(text: string): number {
  return Number(text) * 100;
}
