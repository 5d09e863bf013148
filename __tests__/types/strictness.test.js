const { CLEAN, VERSIONS, declaredProject, fixtureFiles, importing } = require("./project.js");

const STRICTEST = {
  module: "preserve",
  moduleResolution: "bundler",
  useDefineForClassFields: true,
  exactOptionalPropertyTypes: true,
  isolatedModules: true,
  noImplicitOverride: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
};

const OPTIONAL_FIELDS = `${importing("Builder", "Setter", "ToString", "With")}
@Builder @Setter @ToString @With
export class Note<Unused = never> {
  text?: string;
  rest?: Unused;
}
export class Memo extends Note {
  override toString(): string {
    return "memo";
  }
}
Note.builder({ text: undefined }).text(undefined).build().with({ text: undefined }).setText(undefined);

@Builder @With
export class Server {
  host!: string;
  port = 80;
}
@Builder
export class Box<T> {
  value!: T;
}
export const boxed = (value: string | undefined) => Box.builder({ value }).value(value);
export function changed(port: number | undefined, others: Partial<Server>): Partial<Server> {
  const server = Server.builder({ host: "a", port }).build().with({ port });
  // @ts-expect-error: a value that may be missing does not count as set
  Server.builder({ host: others.host }).build();
  // @ts-expect-error: a callback under an unknown name is still a slip
  Server.builder({ host: "a", withPort: () => server });
  return Server.builder({ host: "a", ...others }).build().toBuilder().toJSON();
}
`;

describe.each([false, true])("under the strictest flags and bundler resolution, inline: %s", (inline) => {
  const project = declaredProject(
    { ...fixtureFiles({ inline }), "note.ts": OPTIONAL_FIELDS },
    { flags: inline ? ["--inline"] : [], compilerOptions: STRICTEST },
  );
  test.each(VERSIONS)("tsc %s accepts the fixtures", (version) => {
    expect(project.tsc(version)).toEqual(CLEAN);
  });
});
