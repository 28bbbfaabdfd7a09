import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text as readText } from "node:stream/consumers";

export interface ToolCall {
  name: string;
  input: object;
}

/** One answer of the model. */
export interface Step {
  text?: string;
  calls?: ToolCall[];
  /** The context size that the answer reports. */
  tokens?: number;
  /** More usage figures, named as the API names them. */
  usage?: object;
  /** Refuses the request as the API refuses a full context. */
  tooLong?: boolean;
}

interface Block {
  type: string;
  text?: string;
  content?: string | Block[];
}

export interface ModelRequest {
  /** The JSON as it was sent. */
  raw: string;
  /** All the text of its messages. */
  text: string;
  /** The text of the messages after the model's last answer. */
  fresh: string;
  isSummary: boolean;
}

export type Script = Step | ((request: ModelRequest) => Step);

const textOf = (content: string | Block[] | undefined): string =>
  typeof content === "string" ? content : (content ?? []).map((part) => part.text ?? textOf(part.content)).join("\n");

/** A stand-in for the Messages API on loopback. It plays queued steps and records what it was sent. */
export class ScriptedModel {
  readonly requests: ModelRequest[] = [];
  readonly queue: Script[] = [];
  summary = "The conversation so far, summarised.";
  private answers = 0;
  private readonly server = createServer(async (request, response) => {
    const raw = await readText(request);
    if (request.method === "POST" && /^\/v1\/messages(\?|$)/.test(request.url ?? "")) this.answer(raw, response);
    else response.writeHead(404).end();
  });

  async start(): Promise<string> {
    await new Promise<void>((listening) => this.server.listen(0, "127.0.0.1", listening));
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stop(): void {
    this.server.closeAllConnections();
    this.server.close();
  }

  private answer(raw: string, response: ServerResponse): void {
    const body: { model: string; messages: { role: string; content: string | Block[] }[] } = JSON.parse(raw);
    const texts = body.messages.map((message) => textOf(message.content));
    const fresh = texts.slice(body.messages.findLastIndex((message) => message.role === "assistant") + 1).join("\n");
    const isSummary = /create a detailed summary of/.test(fresh);
    const request = { raw, text: texts.join("\n"), fresh, isSummary };
    this.requests.push(request);

    const script = isSummary ? { text: `<summary>${this.summary}</summary>` } : (this.queue.shift() ?? { text: "OK." });
    const step: Step = typeof script === "function" ? script(request) : script;
    if (step.tooLong) refuse(response);
    else stream(response, step, body.model, `${Date.now()}_${++this.answers}`);
  }
}

function refuse(response: ServerResponse): void {
  const error = { type: "invalid_request_error", message: "prompt is too long: 1200000 tokens > 1000000 maximum" };
  response.writeHead(400, { "content-type": "application/json" }).end(JSON.stringify({ type: "error", error }));
}

function stream(response: ServerResponse, step: Step, model: string, id: string): void {
  const send = (type: string, data: object): void => {
    response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`);
  };
  const usage = { input_tokens: step.tokens ?? 1000, output_tokens: 10, ...step.usage };
  const blocks = [
    ...(step.text ? [{ start: { type: "text", text: "" }, delta: { type: "text_delta", text: step.text } }] : []),
    ...(step.calls ?? []).map((call, index) => ({
      start: { type: "tool_use", id: `toolu_${id}_${index}`, name: call.name, input: {} },
      delta: { type: "input_json_delta", partial_json: JSON.stringify(call.input) },
    })),
  ];
  response.writeHead(200, { "content-type": "text/event-stream" });
  send("message_start", {
    message: { id: `msg_${id}`, type: "message", role: "assistant", model, content: [], usage },
  });
  blocks.forEach((block, index) => {
    send("content_block_start", { index, content_block: block.start });
    send("content_block_delta", { index, delta: block.delta });
    send("content_block_stop", { index });
  });
  send("message_delta", { delta: { stop_reason: step.calls ? "tool_use" : "end_turn" }, usage });
  send("message_stop", {});
  response.end();
}
