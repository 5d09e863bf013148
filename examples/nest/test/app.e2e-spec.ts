import type { INestApplication } from "@nestjs/common";
import { Test } from "@nestjs/testing";
import request from "supertest";
import { AppModule } from "../src/app.module";

describe("POST /users", () => {
  let app: INestApplication;
  const post = (body: object) => request(app.getHttpServer()).post("/users").send(body);

  beforeEach(async () => {
    const module = await Test.createTestingModule({ imports: [AppModule] }).compile();
    app = await module.createNestApplication().init();
  });
  afterEach(() => app.close());

  it("answers without the password", () =>
    post({ email: "ann@example.com", password: "correct horse" }).expect(201, {
      id: 1,
      email: "ann@example.com",
      role: "reader",
    }));

  it("names each field that breaks a rule", async () => {
    const { body } = await post({ email: "ann", password: "short" }).expect(400);
    expect(body.message).toEqual([expect.stringMatching(/^email: /), expect.stringMatching(/^password: /)]);
  });
});
