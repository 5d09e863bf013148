import { createHash, timingSafeEqual } from "node:crypto";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { ExtractError } from "babel-plugin-derive/extract";
import { fromNode } from "babel-plugin-derive/extract/node";
import { openApiDocument } from "./openapi";
import { Listing, Orders } from "./orders";
import { CreateOrder, Credentials, ListOrders } from "./requests";
import type { Settings } from "./settings";

type Reply = [status: number, body: unknown];

const ROUTE = /^\/users\/(?<userId>[^/?]+)\/orders(\?|$)/;

function isSameKey(given: string, expected: string): boolean {
  const digest = (key: string) => createHash("sha256").update(key).digest();
  return timingSafeEqual(digest(given), digest(expected));
}

async function handle(request: IncomingMessage, settings: Settings, orders: Orders): Promise<Reply> {
  if (request.url === "/openapi.json") return [200, openApiDocument(settings.shopName)];
  const params = ROUTE.exec(request.url ?? "")?.groups;
  if (!params) return [404, { error: "No such route." }];
  const source = fromNode(request, { params, bodyLimit: settings.bodyLimit });

  const { apiKey } = Credentials.extractSync(source);
  if (!apiKey || !isSameKey(apiKey, settings.apiKey)) return [401, { error: "Send a valid x-api-key." }];

  switch (request.method) {
    case "GET":
      return [
        200,
        Listing.toJSON({ shop: settings.shopName, ...orders.list(ListOrders.extractSync(source)) }),
      ];
    case "POST":
      return [201, orders.create(await CreateOrder.extract(source))];
    default:
      return [405, { error: "Use GET or POST." }];
  }
}

/** The client learns about its own mistakes, and the log about ours. */
function replyToError(error: unknown): Reply {
  if (error instanceof ExtractError && error.status < 500) return [error.status, { issues: error.issues }];
  console.error(error);
  return [500, { error: "Internal error." }];
}

export function createService(settings: Settings): Server {
  const orders = new Orders();
  return createServer(async (request, response) => {
    const [status, body] = await handle(request, settings, orders).catch(replyToError);
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
}
