const { mkdirSync, readdirSync, readFileSync, symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { ROOT } = require("../support/load.js");
const { eventually } = require("./support/eventually.js");
const { recipe } = require("./support/recipes.js");
const { copySources, useSandbox } = require("./support/sandbox.js");
const { nodeFolder, toolNames } = require("./support/tools.js");

const sandbox = useSandbox("servers");
const EXAMPLE = join(ROOT, "examples/nest");
const PAGE = readFileSync(join(ROOT, "docs/nestjs.md"), "utf8").replaceAll("\r\n", "\n");
const ANN = { email: "ann@example.com", password: "correct horse" };

/** Nest's builders leave out of the bundle what they find in the project's own node_modules. */
function example(files = {}) {
  const project = sandbox.project({}, nodeFolder(24));
  copySources(EXAMPLE, project.root);
  mkdirSync(join(project.root, "node_modules"));
  for (const name of readdirSync(sandbox.tool("")).filter((each) => !each.startsWith(".")))
    symlinkSync(sandbox.tool(name), join(project.root, "node_modules", name), "junction");
  project.write(files);
  return project;
}

/** Builds and starts the app. Returns a function that sends it a request. */
async function serve(project) {
  project.run("CI=1 npm run build");
  project.write({ "start.mjs": 'process.env.PORT = "0"; await import("./dist/main.js");' });
  const { output } = project.start("start.mjs");
  const origin = await eventually(() => /described at (http:\S+)/.exec(output())[1]);
  return async (method, path, body) => {
    const headers = { "content-type": "application/json" };
    const response = await fetch(new URL(path, origin), { method, headers, body: JSON.stringify(body) });
    return [response.status, await response.json()];
  };
}

async function expectTheExampleToServe(send) {
  const ann = { id: 1, email: ANN.email, role: "reader", birthday: "2000-01-02T00:00:00.000Z" };
  expect(await send("POST", "/users", { ...ANN, birthday: "2000-01-02" })).toEqual([201, ann]);
  expect(await send("POST", "/users", { email: "ann", password: "short" })).toMatchObject([
    400,
    JSON.parse(/^\{ "message".*/m.exec(PAGE)[0]),
  ]);
  expect(await send("PATCH", "/users/1", { role: "author" })).toEqual([200, { ...ann, role: "author" }]);
  expect(await send("PATCH", "/users/1", {})).toEqual([200, { ...ann, role: "author" }]);
  expect(await send("PATCH", "/users/1", { email: "ann" })).toMatchObject([
    400,
    { message: ["email: Expected an email address."] },
  ]);

  const [, { paths }] = await send("GET", "/api-json");
  const { requestBody, responses } = paths["/users"].post;
  expect(requestBody.content["application/json"].schema).toMatchObject({
    properties: {
      email: { format: "email" },
      password: { minLength: 12 },
      role: { enum: ["reader", "author"] },
    },
    required: ["email", "password"],
    additionalProperties: false,
  });
  expect(Object.keys(responses[201].content["application/json"].schema.properties)).toEqual(Object.keys(ann));
}

test("the manual shows the example's own files, and packages that are tested", () => {
  const read = (name) => readFileSync(join(EXAMPLE, name), "utf8").replaceAll("\r\n", "\n");
  const { files, packages } = recipe("Set-up", "nestjs.md");
  for (const [name, text] of Object.entries(files)) expect(text).toBe(read(name));
  const sources = readdirSync(join(EXAMPLE, "src"), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => read(join("src", name)));
  for (const [, excerpt] of PAGE.matchAll(/^```ts excerpt\n([^]*?)^```$/gm))
    expect(sources.join("")).toContain(excerpt);

  const { dependencies, devDependencies } = JSON.parse(read("package.json"));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  expect(names).toEqual(expect.arrayContaining(packages));
  expect([...toolNames("servers"), "babel-plugin-derive"]).toEqual(expect.arrayContaining(names));
});

test("examples/nest validates, injects, describes itself and keeps the password", async () => {
  await expectTheExampleToServe(await serve(example()));
});

test("so it does as a project of ES modules", async () => {
  const project = example(recipe("In a project of ES modules", "nestjs.md").files);
  project.edit("package.json", "{", '{ "type": "module",');
  for (const folder of ["src", "test"]) {
    for (const name of readdirSync(join(project.root, folder), { recursive: true }))
      if (name.endsWith(".ts")) project.edit(join(folder, name), /from "\.[^"]*/g, "$&.js");
  }
  await expectTheExampleToServe(await serve(project));
});

test("its own tests pass through /jest", () => {
  expect(
    example().attempt("npm test -- --cacheDirectory .cache && npm run test:e2e -- --cacheDirectory .cache"),
  ).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Tests: +1 passed[^]*Tests: +2 passed/),
  });
});

test("under webpack with the Swagger plugin, ts-loader passes generated code and reports the user's error", async () => {
  const project = example(recipe("With webpack", "nestjs.md").files);
  await expectTheExampleToServe(await serve(project));
  expect(project.read("dist/main.js")).toContain("_OPENAPI_METADATA_FACTORY");

  project.edit("src/users/dto/create-user.dto.ts", "= Role.Reader", "= 1");
  const { status, stdout } = project.attempt("npm run build");
  expect([status, stripVTControlCharacters(stdout).match(/[\w.-]+\(\d+,\d+\)\s+TS\d+/g)]).toEqual([
    1,
    [expect.stringMatching(/^create-user\.dto\.ts\(9,3\)\s+TS2322/)],
  ]);
});

test("with the default builder, the error at the start names the entry", () => {
  const project = example({ "nest-cli.json": "{}" });
  project.run("npm run build");
  expect(project.attempt("node dist/main.js").stderr).toMatch(
    /was reached at run time.*In NestJS, .*babel-plugin-derive\/rspack/,
  );
});

test("ValidationPipe and ClassSerializerInterceptor pass over the derives, and the manual's pipe does not", async () => {
  const project = example({
    ...recipe("What Nest's older pipe and interceptor do not do", "nestjs.md").files,
    "src/app.module.ts": `import { Body, ClassSerializerInterceptor, Controller, Get, Module, Post, UseInterceptors, ValidationPipe } from "@nestjs/common";
      import { JsonPipe } from "./json.pipe";
      import { CreateUserDto } from "./users/dto/create-user.dto";
      import { User } from "./users/entities/user.entity";
      const user = User.fromJSON({ id: 1, email: "a", password: "secret", role: "reader" });
      @Controller() class Older {
        @Post("validated") validated(@Body(new ValidationPipe()) dto: CreateUserDto) { return dto; }
        @Post("piped") piped(@Body(JsonPipe) dto: CreateUserDto) { return dto; }
        @Get("serialized") @UseInterceptors(ClassSerializerInterceptor) serialized() { return user; }
        @Get("written") @UseInterceptors(ClassSerializerInterceptor) written() { return user.toJSON(); }
      }
      @Module({ controllers: [Older] }) export class AppModule {}`,
  });
  const send = await serve(project);
  expect(await send("POST", "/validated", { email: 1 })).toEqual([201, { email: 1 }]);
  expect(await send("POST", "/piped", ANN)).toEqual([201, { ...ANN, role: "reader" }]);
  expect(await send("POST", "/piped", { ...ANN, email: 1 })).toMatchObject([
    400,
    { message: [{ path: ["email"] }] },
  ]);
  expect(await send("GET", "/serialized")).toMatchObject([200, { password: "secret" }]);
  expect(await send("GET", "/written")).toEqual([200, { id: 1, email: "a", role: "reader" }]);
});
