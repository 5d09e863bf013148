import assert from "node:assert/strict";
import { Extract } from "babel-plugin-derive/decorators";
import { fromDatabase, fromEnv } from "babel-plugin-derive/extract";
import { z } from "zod";

let schemasMade = 0;
const portSchema = () => (schemasMade++, z.number().max(65535).transform((port) => `:${port}`));

@Extract
export class Job {
  @Extract({ env: true }) secure = true;
  @Extract({ env: true, when: ({ secure }) => secure }) certificate?: string;
  @Extract({ env: true, transform: (raw: string) => new Set(raw.split("|")) }) roles!: Set<string>;
  @Extract({ env: true, transform: Number, schema: portSchema() }) port!: string;
  @Extract({ database: "select owner from jobs where port = $1", params: ({ port }) => [port] }) owner!: string;
  @Extract({ database: "select 'it''s' as \"a\\b\"" }) rows!: { owner: string }[];
  @Extract({
    async custom(sources, { owner }) {
      return `${owner} of ${sources.length}`;
    },
  })
  summary!: string;
}

async function main() {
  const queries: unknown[] = [];
  const database = fromDatabase(async (sql, params) => (queries.push([sql, [...params]]), [{ owner: "Ann" }]));
  const env = { CERTIFICATE: "a.pem", ROLES: "a|b", PORT: "80" };

  const job = await Job.extract(fromEnv(env), database);
  assert.deepEqual(
    [job.certificate, job.roles, job.port, job.owner, job.rows, job.summary],
    ["a.pem", new Set(["a", "b"]), ":80", "Ann", [{ owner: "Ann" }], "Ann of 2"],
  );
  assert.deepEqual(queries, [
    ["select owner from jobs where port = $1", [":80"]],
    ["select 'it''s' as \"a\\b\"", []],
  ]);
  assert.equal((await Job.extract(fromEnv({ ...env, SECURE: "no" }), database)).certificate, undefined);
  await assert.rejects(Job.extract(fromEnv({ ...env, PORT: "70000" }), database), /PORT/);
  assert.throws(() => Job.extractSync(fromEnv(env), database), TypeError);
  assert.equal(schemasMade, 1);
}
export const done = main();
