import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { breachOf, completed, findOperation, unknownKeys } from "./contract.js";
import { NOT_ACCESSIBLE, OPERATIONS, answerGraphql } from "./operations.js";
import { ResultsService } from "./results.js";
import { PULL, REPOSITORY, Refusal, State, TOKEN } from "./state.js";

/** `lost` carries the request out and then drops the connection. A function is called just before it. */
type Fault = "lost" | (() => void) | { status: number; message?: string; headers?: Record<string, string> };

interface Reply {
  status: number;
  headers?: Record<string, string>;
  json?: unknown;
}

/** GitHub on loopback. Requests and replies are held to its OpenAPI description and its documented limits. */
export class StandIn extends State {
  url = "";
  /** The operation id of each request. */
  readonly calls: string[] = [];
  /** What the real GitHub would have rejected as malformed. */
  readonly violations: string[] = [];
  readonly results = new ResultsService(this);
  private readonly faults: { operation: string; fault: Fault; times: number }[] = [];
  private readonly server = createServer((request, response) => {
    this.serve(request, response).catch((error) => {
      this.violations.push(`The stand-in broke: ${error.stack}`);
      response.writeHead(400).end();
    });
  });

  async start() {
    await new Promise<void>((listening) => this.server.listen(0, "127.0.0.1", listening));
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  /** Makes the next calls of an operation, or of any with "*", go wrong. */
  fail(operation: string, fault: Fault, times = Infinity) {
    this.faults.push({ operation, fault, times });
  }

  private async serve(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(request.url!, this.url);
    const bytes = await buffer(request);
    if (this.results.serve(url, request, bytes, response)) return;

    const id = url.pathname === "/graphql" ? "graphql" : findOperation(request.method!, url.pathname)?.id;
    this.calls.push(id ?? url.pathname);
    const due = this.faults.find(({ operation, times }) => times > 0 && [id, "*"].includes(operation));
    if (due) due.times--;
    if (typeof due?.fault === "function") due.fault();
    const { status, headers, json }: Reply =
      typeof due?.fault === "object"
        ? { ...due.fault, json: { message: due.fault.message ?? "Server Error" } }
        : this.reply(request, url, bytes);
    if (due?.fault === "lost") request.socket.destroy();
    else
      response
        .writeHead(status, { "content-type": "application/json", ...headers })
        .end(JSON.stringify(json));
  }

  private reply(request: IncomingMessage, url: URL, bytes: Buffer): Reply {
    try {
      if (request.headers.authorization?.split(" ")[1] !== TOKEN) throw new Refusal(401, "Bad credentials");
      const body = bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined;
      if (request.headers["x-github-api-version"] !== "2022-11-28")
        throw new Refusal(422, "The API version is not pinned");
      if (url.pathname !== "/graphql") return this.rest(request.method!, url, body);
      return { status: 200, json: answerGraphql(this, body.query, body.variables) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.status === 422) this.violations.push(`${request.method} ${url.pathname}: ${error.message}`);
      return { status: error.status, json: { message: error.message } };
    }
  }

  private rest(method: string, url: URL, body: never): Reply {
    const operation = findOperation(method, url.pathname);
    if (operation === undefined) throw new Refusal(422, "There is no such operation");
    const parameters = { ...Object.fromEntries(url.searchParams), ...operation.parameters };
    const [scope, handle] = OPERATIONS[operation.id];
    const allowed = method === "GET" ? ["read", "write"] : ["write"];
    if (scope && !allowed.includes(this.permissions[scope])) throw new Refusal(403, NOT_ACCESSIBLE);
    const number = Number(parameters.pull_number ?? parameters.issue_number ?? PULL);
    if (number !== PULL || (scope && `${parameters.owner}/${parameters.repo}` !== REPOSITORY)) {
      throw new Refusal(404, "Not Found");
    }
    const unknown = [
      ...[...url.searchParams.keys()].filter((name) => !operation.query.includes(name)),
      ...unknownKeys(operation.request, body),
    ];
    const breach = unknown.length > 0 ? `unknown: ${unknown.join(", ")}` : breachOf(operation.request, body);
    if (breach) throw new Refusal(422, breach);

    const headers: Record<string, string> = {};
    const result = handle({ state: this, parameters, body, page: (items) => pageOf(items, url, headers) });
    if (Buffer.isBuffer(result)) {
      this.results.blobs.set("/blobs/download", result);
      headers.location = `${this.url}/blobs/download`;
    }
    const json = operation.reply && completed(operation.reply, result);
    const ownBreach = breachOf(operation.reply, json);
    if (ownBreach) throw new Error(`its reply to ${operation.id} is not GitHub's: ${ownBreach}`);
    return { status: operation.status, headers, json };
  }
}

function pageOf<Item>(items: Item[], url: URL, headers: Record<string, string>): Item[] {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const page = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", String(page + 1));
  if (page * size < items.length) headers.link = `<${next}>; rel="next"`;
  return items.slice((page - 1) * size, page * size);
}
