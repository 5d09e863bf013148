// What a look at the project's declarations means for a build.

export interface Outcome {
  warnings: string[];
  error?: string;
  /** The fields whose type, in another file, has no reader. No transform sees that. By the file's real path. */
  unreadable?: { filename: string; message: string }[];
}

/** A field without a reader fails only a build that has its file. */
export function ofUnreadable({ unreadable = [] }: Outcome, bundled: ReadonlySet<string>): Outcome {
  const messages = (isBundled: boolean): string[] =>
    unreadable.filter(({ filename }) => bundled.has(filename) === isBundled).map(({ message }) => message);
  return { warnings: messages(false), error: messages(true).join("\n") || undefined };
}
