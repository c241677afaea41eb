// A Flex application at the level of its messages, for what our client would never send or would hide.
import { AsyncMessage, CommandMessage, decode, decodePacket, encodePacket, RemotingMessage } from "@amfkit/amf";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";

const ORIGIN = "http://127.0.0.1:9";
export const [SUBSCRIBE, UNSUBSCRIBE, POLL, SYNC, PING, LOGIN, LOGOUT, INVALIDATE, MULTI, DISCONNECT] = [
  0, 1, 2, 4, 5, 8, 9, 10, 11, 12,
];

export const command = (operation, fields?) => new CommandMessage({ operation, ...fields });

/** `handler` can be replaced, as a load balancer would. */
export class FlexPeer {
  id = "nil";
  cookies = new Map();
  keepsCookies = true;
  encoding = "amf3";
  path = "/app/amf";
  /** As Flex does, it names its channel in every message but a poll, a handshake and a disconnect, unless `namesAll`. */
  channel = undefined;
  namesAll = false;
  packetHeaders = [];

  constructor(handler, options = {}) {
    Object.assign(this, { handler, ...options });
  }

  static async connect(handler, options?) {
    const peer = new FlexPeer(handler, options);
    peer.id = (await peer.send(command(PING))).headers.DSId;
    return peer;
  }

  /** Another channel of the same application, which shares its DSId and its cookies. */
  onChannel(channel, options?) {
    return new FlexPeer(this.handler, { id: this.id, cookies: this.cookies, channel, ...options });
  }

  async post(body, { query = "", ...init } = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join("=")).join("; ");
    const headers = { cookie, ...init.headers };
    const response = await this.handler(
      new Request(ORIGIN + this.path + query, { method: "POST", body, ...init, headers }),
    );
    for (const line of this.keepsCookies ? response.headers.getSetCookie() : []) {
      this.cookies.set(...line.split(";")[0].split("="));
    }
    return response;
  }

  async sendAll(values, init?) {
    const messages = values.map((value, index) => {
      const isNamed = this.channel && (this.namesAll || ![POLL, PING, DISCONNECT].includes(value.operation));
      value.headers = { DSId: this.id, ...(isNamed && { DSEndpoint: this.channel }), ...value.headers };
      return { target: "null", response: `/${index}`, value: [value] };
    });
    const packet = { version: this.encoding === "amf0" ? 0 : 3, headers: this.packetHeaders, messages };
    const isXml = this.encoding === "amfx";
    const response = await this.post((isXml ? encodeAmfx : encodePacket)(packet), init);
    const replies = (isXml ? decodeAmfx : decodePacket)(await response.arrayBuffer(), { registry: this.registry });
    return replies.messages.map(({ value }) => value);
  }

  async send(value, init?) {
    return (await this.sendAll([value], init))[0];
  }

  subscribe(clientId, headers = {}, destination = "chat") {
    return this.send(command(SUBSCRIBE, { destination, clientId, headers }));
  }

  publish(body, headers = {}, fields = {}) {
    return this.send(new AsyncMessage({ destination: "chat", body, headers, ...fields }));
  }

  call(destination, operation, ...body) {
    return this.send(new RemotingMessage({ destination, operation, body }));
  }

  login(name) {
    return this.send(command(LOGIN, { body: btoa(`${name}:pw`) }));
  }

  /** A line for each message, or the fault's code. */
  async poll(init?) {
    const reply = await this.send(command(POLL), init);
    return reply.faultCode ?? (reply.headers.DSNoOpPoll ? "no-op" : (reply.body ?? []).map(describe));
  }

  command(query, init?) {
    const headers = { "content-type": "application/x-www-form-urlencoded", origin: "http://127.0.0.1:9" };
    return this.post(`DSId=${this.id}`, { query: `?command=${query}&version=1`, headers, ...init });
  }

  /** `next()` gives a stream's next message as a line, and at last "end". Heartbeats are counted. */
  async stream(init?) {
    const reader = (await this.command("open", init)).body.getReader();
    let held = Buffer.alloc(0);
    const stream = { heartbeats: 0, cancel: () => reader.cancel() };
    stream.read = async () => {
      for (; held[0] === 0; stream.heartbeats++) held = held.subarray(1);
      const start = held.indexOf("\r\n") + 2;
      const length = start > 1 ? Number.parseInt(held.toString("latin1", 0, start), 16) : Number.NaN;
      if (length === 0) return undefined;
      if (!(held.length >= start + length + 2)) {
        held = Buffer.concat([held, (await reader.read()).value]);
        return stream.read();
      }
      const frame = held.subarray(start, start + length);
      held = held.subarray(start + length + 2);
      if (this.encoding !== "amfx") return decode(frame, { registry: this.registry });
      return decodeAmfx(`<amfx><body>${frame}</body></amfx>`, { registry: this.registry }).messages[0].value;
    };
    stream.next = async () => describe(await stream.read());
    stream.opening = await stream.read();
    return stream;
  }
}

function describe(message) {
  if (!message) return "end";
  return `${message.clientId}: ${message.operation === INVALIDATE ? "ended" : (message.faultString ?? message.body)}`;
}
