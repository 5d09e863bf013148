type Result = { value: unknown } | { issues: { message: string; path?: { key: string }[] }[] };

export interface StandardSchema {
  "~standard": { validate(value: unknown): Result };
}

export function longerThan(length: number): StandardSchema {
  const validate = (value: unknown): Result =>
    String(value).length > length ? { value } : { issues: [{ message: `"${value}" is too short.` }] };
  return { "~standard": { validate } };
}

export type Task = () => unknown;
