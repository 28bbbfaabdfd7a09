import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { DaybookError } from "../errors.ts";

export const LOOPBACK = "127.0.0.1";
/** Long enough for a cold browser. One that never starts must not leave its ticket good for days. */
const TICKET_MS = 5 * 60_000;

/** A request that is turned down, with the HTTP status that says why. */
export class Refusal extends DaybookError {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const newSecret = (): string => randomBytes(24).toString("hex");

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Who may ask. The token is in no cookie, because a browser sends one to every port of a host. */
export class Access {
  readonly token: string = newSecret();
  /** Each with the time at which it lapses. */
  private readonly tickets = new Map<string, number>();
  private readonly now: () => Date;

  constructor(now: () => Date = () => new Date()) {
    this.now = now;
  }

  /** Other users can read a program's arguments, so a browser is started with a secret that works once. */
  newTicket(): string {
    const ticket = newSecret();
    this.tickets.set(ticket, this.now().getTime() + TICKET_MS);
    return ticket;
  }

  redeem(ticket: string): boolean {
    const lapses = this.tickets.get(ticket) ?? 0;
    return this.tickets.delete(ticket) && this.now().getTime() < lapses;
  }

  checkToken({ headers }: IncomingMessage, url: URL): void {
    const given = headers.authorization?.replace(/^Bearer /, "") ?? url.searchParams.get("token") ?? "";
    if (isSame(given, this.token)) return;
    throw new Refusal(401, "the token is missing or is from an earlier launch. Open the link that was printed last.");
  }
}

/** A site whose name was pointed at this machine has another Host, and a page of any other site another Origin. */
export function checkSender({ headers: { host, origin }, socket }: IncomingMessage): void {
  // A browser leaves the usual port out.
  const port = socket.localPort === 80 ? "" : `:${socket.localPort}`;
  if (![LOOPBACK, "localhost"].some((name) => host === name + port))
    throw new Refusal(403, `the dashboard answers only as ${LOOPBACK}${port}. Open the link that was printed.`);
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Refusal(403, "the request came from another site. Use the dashboard's own page.");
}
