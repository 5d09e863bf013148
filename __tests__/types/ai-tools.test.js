// A class and a companion as the input of a tool, in the real SDKs. Nothing leaves the process.
const { spawnSync } = require("node:child_process");
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { compile, defaultToolchain } = require("../support/load.js");
const { createTypeProject } = require("../support/typecheck.js");

const FILES = {
  "inputs.ts": `import { Check, Json } from "babel-plugin-derive/decorators";
    @Json({ renameAll: "snake_case", describe: true })
    export class Booking {
      /** The day of arrival. */
      firstDay!: Date;
      @Check({ integer: true, minimum: 1 }) nights = 1;
    }
    export interface Search { words: Set<string> }
    export const Search = Json.of<Search>();`,

  "ai.ts": `import { generateText, tool } from "ai";
    import { MockLanguageModelV3 } from "ai/test";
    import { Booking, Search } from "./inputs.js";

    const call = (toolName: string, input: object) =>
      ({ type: "tool-call", toolCallId: JSON.stringify(input), toolName, input: JSON.stringify(input) }) as const;
    const model = new MockLanguageModelV3({
      doGenerate: {
        content: [
          call("book", { first_day: "2024-01-02" }),
          call("search", { words: ["a", "a"] }),
          call("book", { first_day: "2024-01-02", nights: 0 }),
        ],
        finishReason: { unified: "tool-calls", raw: undefined },
        usage: {
          inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
          outputTokens: { total: 0, text: 0, reasoning: 0 },
        },
        warnings: [],
      },
    });
    const { content } = await generateText({
      model,
      prompt: "Book a room.",
      tools: {
        book: tool({ inputSchema: Booking, execute: (booking) => booking.firstDay.getUTCFullYear() }),
        // @ts-expect-error: the handler gets the companion's type
        search: tool({ inputSchema: Search, execute: (search): number => search.words.size + (search.other ?? 0) }),
      },
    });
    console.log(JSON.stringify({
      schemas: model.doGenerateCalls[0]?.tools?.map((each) => "inputSchema" in each && each.inputSchema),
      results: content.flatMap((part) => (part.type === "tool-result" ? [part.output] : [])),
      refusals: content.flatMap((part) => (part.type === "tool-error" ? [String(part.error)] : [])),
    }));`,

  "mcp.ts": `import { Client } from "@modelcontextprotocol/client";
    import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
    import { Booking, Search } from "./inputs.js";

    const reply = (value: number) => ({ content: [{ type: "text" as const, text: String(value) }] });
    const server = new McpServer({ name: "hotel", version: "1.0.0" });
    server.registerTool("book", { inputSchema: Booking }, (booking) => reply(booking.firstDay.getUTCFullYear()));
    // @ts-expect-error: the handler gets the companion's type
    server.registerTool("search", { inputSchema: Search }, (search) => reply(search.words.size + (search.other ?? 0)));

    const client = new Client({ name: "guest", version: "1.0.0" });
    const [near, far] = InMemoryTransport.createLinkedPair();
    await Promise.all([server.connect(far), client.connect(near)]);
    const call = async (name: string, input: Record<string, unknown>) => {
      const [first] = (await client.callTool({ name, arguments: input })).content;
      return first?.type === "text" ? first.text : "";
    };
    console.log(JSON.stringify({
      schemas: (await client.listTools()).tools.map(({ inputSchema }) => inputSchema),
      results: [await call("book", { first_day: "2024-01-02" }), await call("search", { words: ["a", "a"] })].map(Number),
      refusals: [await call("book", { first_day: "2024-01-02", nights: 0 })],
    }));
    await client.close();`,
};

let project;

beforeAll(() => {
  project = createTypeProject(FILES, { experimentalDecorators: true, skipLibCheck: true });
  expect(project.derive("types").status).toBe(0);
  const plugins = defaultToolchain().plugins.slice(0, 1);
  for (const [name, source] of Object.entries(FILES))
    writeFileSync(join(project.root, name.replace(/ts$/, "js")), compile(source, name, { plugins }).code);
});
afterAll(() => project.remove());

test.each(["5.9", "7"])("tsc %s gives each handler its type", (version) => {
  expect(project.tsc(version)).toEqual({ status: 0, output: "" });
});

test.each(["ai.js", "mcp.js"])("%s shows the schema, and hands the handler a checked value", (script) => {
  const { stdout, stderr } = spawnSync(process.execPath, [script], { cwd: project.root, encoding: "utf8" });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toMatchObject({
    schemas: [
      {
        type: "object",
        properties: {
          first_day: { type: "string", format: "date-time", description: "The day of arrival." },
          nights: { type: "integer", minimum: 1, default: 1 },
        },
        required: ["first_day"],
      },
      { type: "object", properties: { words: { type: "array", items: { type: "string" } } } },
    ],
    results: [2024, 1],
    refusals: [expect.stringContaining("Expected at least 1.")],
  });
});
