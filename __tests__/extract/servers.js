const { once } = require("node:events");
const http = require("node:http");
const { unescape } = require("node:querystring");
const { getRequestListener } = require("@hono/node-server");
const { ExtractError, fromRequest } = require("babel-plugin-derive/extract");
const { fromFastify, fromNode } = require("babel-plugin-derive/extract/node");
const { Router } = require("@koa/router");
const express = require("express");
const express4 = require("express-4");
const fastify = require("fastify");
const { Hono } = require("hono");
const Koa = require("koa");

const ROUTE = "/users/:userId/shops/:shop";

async function reply(handle, makeSource) {
  try {
    return { status: 200, json: await handle(makeSource) };
  } catch (error) {
    if (!(error instanceof ExtractError)) throw error;
    return { status: error.status, json: { issues: error.issues } };
  }
}

function nodeApp(handle) {
  return async (req, res) => {
    const [, , userId, , shop] = req.url
      .split("?")[0]
      .split("/")
      .map((part) => unescape(part));
    const params = { userId, shop };
    const { status, json } = await reply(handle, (options) => fromNode(req, { params, ...options }));
    res.writeHead(status).end(JSON.stringify(json));
  };
}

function expressApp(handle, middleware = [], framework = express) {
  return framework().all(ROUTE, ...middleware, async (req, res) => {
    const { status, json } = await reply(handle, (options) => fromNode(req, options));
    res.status(status).json(json);
  });
}

function express4App(handle, middleware) {
  return expressApp(handle, middleware, express4);
}

function koaApp(handle, { middleware = [], pick = (ctx) => ctx.request } = {}) {
  const router = new Router().all(ROUTE, ...middleware, async (ctx) => {
    const { status, json } = await reply(handle, (options) => fromNode(pick(ctx), options));
    Object.assign(ctx, { status, body: JSON.stringify(json) });
  });
  return Object.assign(new Koa(), { silent: true }).use(router.routes()).callback();
}

async function fastifyApp(handle, { ownParsers = false, from = fromFastify } = {}) {
  const app = fastify();
  if (!ownParsers) {
    app.removeAllContentTypeParsers();
    app.addContentTypeParser("*", (request, payload, done) => done(null));
  }
  app.all(ROUTE, async (request, response) => {
    const { status, json } = await reply(handle, (options) => from(request, options));
    return response.code(status).send(json);
  });
  await app.ready();
  return app.routing;
}

function honoApp(handle) {
  const app = new Hono().all(ROUTE, async (c) => {
    const params = c.req.param();
    const { status, json } = await reply(handle, (options) => fromRequest(c.req.raw, { params, ...options }));
    return c.json(json, status);
  });
  return getRequestListener(app.fetch, { overrideGlobalObjects: false });
}

async function responseTo(request) {
  const [response] = await once(request, "response");
  const text = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, json: text.startsWith("{") ? JSON.parse(text) : text };
}

/** Starts a server on loopback. Its client is node:http, which sends a path exactly as written. */
async function serve(app) {
  const server = http.createServer(await app).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  const open = (path, headers) => {
    const request = http.request({ host: "127.0.0.1", port, method: "POST", path, headers });
    return request.on("error", () => {});
  };
  return {
    open,
    send: (path, headers, body) => responseTo(open(path, headers).end(body)),
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

async function sendOnce(app, path, headers, body) {
  const server = await serve(app);
  return server.send(path, headers, body).finally(server.close);
}

module.exports = {
  express4App,
  expressApp,
  fastifyApp,
  honoApp,
  koaApp,
  nodeApp,
  reply,
  responseTo,
  sendOnce,
  serve,
};
