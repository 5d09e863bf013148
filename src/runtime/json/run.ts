// The state of one `fromJSON`. Classes of different releases share it, so it may only gain optional entries.

export type JsonPath = (string | number)[];

export interface Finding {
  /** From the value that is being read. Each reader on the way out puts its own keys in front. */
  path: JsonPath;
  message: string;
  /** Set if the message is other code's, and so may quote this input. */
  about?: unknown;
  cause?: unknown;
}

export interface Run {
  /** Of failures, recorded or not. A reader has failed if this grew while it ran. */
  count: number;
  findings: Finding[];
  /** What each reader made of each object, within a union or once input is too deep. Nothing is recorded then. */
  memo: Map<Reader, Map<unknown, unknown>> | undefined;
  isTooDeep: boolean;
}

export type Reader = (data: unknown, run: Run, depth: number) => unknown;

const MAX_JSON_ISSUES = 100;

/** Whether further failures would go unrecorded. */
export function isFull(run: Run): boolean {
  return run.memo !== undefined || run.count >= MAX_JSON_ISSUES;
}

export function addFinding(run: Run, finding: Finding): undefined {
  if (!isFull(run)) run.findings.push(finding);
  run.count++;
  return undefined;
}

export function mismatch(run: Run, value: unknown, expected: string, path: JsonPath = []): undefined {
  const message = value === undefined ? `Required: expected ${expected}.` : `Expected ${expected}.`;
  return addFinding(run, { path, message });
}

/** Says where the failures since `mark` are. */
export function locate(run: Run, mark: number, path: JsonPath): void {
  for (const finding of run.findings.slice(mark)) finding.path = path.concat(finding.path);
}

export function refuseUnknownKeys(run: Run, data: object, known: string[]): void {
  for (const name of Object.keys(data)) {
    if (known.includes(name)) continue;
    addFinding(run, { path: [name], message: "Unknown key." });
    if (isFull(run)) return;
  }
}
