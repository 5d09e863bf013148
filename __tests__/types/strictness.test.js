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
