import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { DaybookError, errorCode, explain, UsageError } from "../errors.ts";
import { parseObject } from "../json.ts";
import { PLUGIN_ROOT } from "../self.ts";
import { openStore, type Surroundings } from "../store/store.ts";
import { Access, checkSender, LOOPBACK, Refusal } from "./access.ts";
import { answer } from "./api.ts";
import { type Asset, assetAt } from "./assets.ts";
import { surroundingsOf } from "./projects.ts";

const MOST_BODY_MB = 48;
const HEADERS = {
  "Cache-Control": "no-store",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Cross-Origin-Opener-Policy": "same-origin",
};

export interface DashboardOptions extends Surroundings {
  /** By default, any that is free. */
  port?: number;
  /** The compiled page. */
  pageFolder?: string;
  /** It lives as long as its process has other work, and never keeps that process alive. */
  isGuest?: boolean;
}

export interface Dashboard {
  url: string;
  /** An address that leads to `url` once, if it is opened soon. */
  ticketUrl(): string;
  close(): Promise<void>;
}

export async function startDashboard(options: DashboardOptions): Promise<Dashboard> {
  const { port = 0, pageFolder = join(PLUGIN_ROOT, "web"), isGuest, ...surroundings } = options;
  const access = new Access(surroundings.now);
  const project = openStore(surroundings).name;

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkSender(request);
    const url = new URL(`http://${LOOPBACK}${request.url?.startsWith("/") ? request.url : "/"}`);
    if (access.redeem(url.searchParams.get("ticket") ?? "")) {
      response.writeHead(303, { ...HEADERS, Location: `/?token=${access.token}` }).end();
      return;
    }
    access.checkToken(request, url);
    const isApi = url.pathname.startsWith("/api/");
    const method = isApi ? "POST" : "GET";
    if (request.method !== method)
      throw new Refusal(405, `this address does not take ${request.method}. Use ${method}.`);
    if (isApi) {
      const input = await readInput(request);
      const place = surroundingsOf(surroundings, url.searchParams.get("project") || project);
      const reply = await answer(url.pathname.slice("/api/".length), input, place);
      send(response, "conflict" in reply.output ? 409 : 200, json(reply));
      return;
    }
    const asset = assetAt(url.pathname, pageFolder, access.token);
    if (!asset) throw new Refusal(404, "there is nothing at this address. Open the link that was printed.");
    send(response, 200, asset);
  }

  const server = createServer((request, response) => {
    handle(request, response).catch((error) => {
      const text = { type: "text/plain", body: `error: ${explain(error)}\n` };
      send(response, statusOf(error), request.url?.startsWith("/api/") ? json({ error: explain(error) }) : text);
    });
  });
  if (isGuest) server.on("connection", (socket) => socket.unref());
  await once(server.listen(port, LOOPBACK), "listening").catch((error) => {
    const cause = { EADDRINUSE: "is in use", EACCES: "needs more rights" }[errorCode(error) ?? ""];
    throw cause ? new DaybookError(`port ${port} ${cause}. Give another, or none to take a free one.`) : error;
  });
  if (isGuest) server.unref();

  const origin = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  return {
    url: `${origin}/?token=${access.token}`,
    ticketUrl: () => `${origin}/?ticket=${access.newTicket()}`,
    async close(): Promise<void> {
      if (!server.listening) return;
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

async function readInput(request: IncomingMessage): Promise<object> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Read to the end even when it is too long: a browser that is cut off never sees the answer.
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MOST_BODY_MB << 20) chunks.push(chunk);
  }
  if (size > MOST_BODY_MB << 20) throw new Refusal(413, `the request is over ${MOST_BODY_MB} MB. Send less.`);
  const input = parseObject(Buffer.concat(chunks).toString() || "{}");
  if (!input) throw new UsageError("the request's body is not a JSON object. Send one, such as {}.");
  return input;
}

function statusOf(error: unknown): number {
  if (error instanceof Refusal) return error.status;
  if (error instanceof UsageError) return 400;
  return error instanceof DaybookError ? 422 : 500;
}

const json = (value: object): Asset => ({ type: "application/json", body: JSON.stringify(value) });

function send(response: ServerResponse, status: number, { type, body, policy = "default-src 'none'" }: Asset): void {
  const own = { "Content-Type": `${type}; charset=utf-8`, "Content-Security-Policy": policy };
  response.writeHead(status, { ...HEADERS, ...own }).end(body);
}
