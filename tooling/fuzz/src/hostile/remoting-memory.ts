// The gateway and the client with their default limits: what must be refused, and what must still get through.
import { deflateSync } from "node:zlib";
import { type AsyncMessage, CommandMessage, CommandOperation, decodePacket, encodePacket, typed } from "@amfkit/amf";
import { encodeAmfx } from "@amfkit/amfx";
import { createGateway, RemotingClient } from "@amfkit/remoting";
import { ACCEPTED, check } from "../engine/target.ts";
import { array3, bytesOf, packetOf, repeat, type Scenario, type Step, text0, text3, u29, u32 } from "./scenario.ts";

const MEBIBYTE = 1024 * 1024;
const REFUSED = "HTTP 413 maxMemoryBytes";
const URL = "http://gateway.invalid/";

const gateway = createGateway({
  services: { s: { echo: (value: unknown) => value } },
  destinations: { chat: {} },
  onError() {},
  onWarning() {},
});

const post = (body: Uint8Array | string): Promise<Response> =>
  gateway(new Request(URL, { method: "POST", body: body as BodyInit }));

/** It counts as accepted only if the result came back, and a refusal has to name the option. */
function echo(name: string, expected: string, body: Uint8Array): Step {
  const action = async (): Promise<void> => {
    const response = await post(body);
    const start = Buffer.from((await response.arrayBuffer()).slice(0, 300)).toString();
    if (response.ok) return check(start.includes("/onResult"), "The reply is a fault");
    throw { code: `HTTP ${response.status} ${/max[A-Z]\w+/.exec(start)}` };
  };
  return [name, expected, action];
}

function call(version: 0 | 3, value: Uint8Array): Buffer {
  return bytesOf(`000${version}00000001`, text0("s.echo"), "0000000000000a00000001", version === 3 ? "11" : "", value);
}

function amfxCall(...content: (string | Uint8Array)[]): Buffer {
  const pieces = ['<amfx ver="3"><body targetURI="s.echo"><array length="1">', ...content, "</array></body></amfx>"];
  return Buffer.concat(pieces.map((piece) => (typeof piece === "string" ? Buffer.from(piece) : piece)));
}

/** `count` pieces, each with a name of its own between `before` and `after`. */
function named(count: number, before: string, after = ""): Buffer {
  const size = before.length + 5 + after.length;
  const bytes = Buffer.alloc(count * size, `${before}k0000${after}`, "latin1");
  for (let index = 0; index < count; index++)
    bytes.write(index.toString(36).padStart(4, "0"), index * size + before.length + 1);
  return bytes;
}

function rows(count: number): Uint8Array {
  const row = (id: number): object =>
    typed("Row", { id, name: `Customer ${id}`, mail: `c${id}@example.com`, total: id + 0.25, when: new Date(id) });
  const value = [Array.from({ length: count }, (_, id) => row(id))];
  return encodePacket({ version: 3, headers: [], messages: [{ target: "s.echo", response: "/1", value }] });
}

export const REMOTING_MEMORY: Record<string, Scenario> = {
  *"gateway: requests that would fill the heap"() {
    const shared = bytesOf("0a0b01", named(1400, "\x0b", "\x01"), "01");
    const proxies = bytesOf("0a0f", text3("flex.messaging.io.ObjectProxy"), "0a02", repeat(2989, "0a050a02"));
    yield echo("2,990 proxies of one object", REFUSED, call(3, array3(2991, shared, proxies)));
    const names = 3 * MEBIBYTE;
    yield echo(
      "6 MiB of empty sealed names",
      REFUSED,
      call(3, bytesOf("0a", u29(names * 16 + 3), repeat(names * 2 + 1, "01"))),
    );
    const references = 4 * MEBIBYTE;
    yield echo("12 MiB of references", REFUSED, call(0, bytesOf("0a", u32(references), repeat(references, "070001"))));
  },
  *"gateway: large requests and their echoes"() {
    yield echo("100,000 rows", ACCEPTED, rows(100_000));
    yield echo("30 MB of bytes", ACCEPTED, call(3, bytesOf("0c", u29(60_000_001), repeat(30_000_000, "00"))));
  },
  *"client: a compressed reply of two million empty byte arrays"() {
    const reply = bytesOf("000300000001", text0("/1/onResult"), "00000000000011", array3(2e6, repeat(2e6, "0c01")));
    const compressed = new Blob([deflateSync(reply)]);
    const fetch = async (): Promise<Response> =>
      new Response(compressed.stream().pipeThrough(new DecompressionStream("deflate")));
    yield ["call", "LIMIT_EXCEEDED", () => new RemotingClient(URL, { style: "plain", fetch }).call("s", "m")];
  },
};

/** They take seconds each. */
export const REMOTING_FLOODS: Record<string, Scenario> = {
  *"gateway: as many different strings as fit"() {
    yield echo("echo", ACCEPTED, call(3, array3(1_500_000, named(1_500_000, "\x06\x0b"))));
  },
  *"gateway: as many keys as fit, in AMFX"() {
    const [keys, values] = [named(340_000, "<string>", "</string>"), repeat(340_000, Buffer.from("<null/>"))];
    yield echo("echo", ACCEPTED, amfxCall("<object><traits>", keys, "</traits>", values, "</object>"));
  },
  *"gateway: text whose escaped form is five times as long"() {
    yield echo("echo", ACCEPTED, amfxCall("<string><![CDATA[€", repeat(24 * MEBIBYTE, "26"), "]]></string>"));
  },
  *"gateway: as many keys as fit, published in AMF3 and polled in AMFX"() {
    const send = async (message: AsyncMessage): Promise<string> => (await post(encodeAmfx(packetOf(message)))).text();
    yield [
      "publish and poll",
      ACCEPTED,
      async () => {
        const pong = await send(new CommandMessage({ operation: CommandOperation.ping }));
        const headers = { DSId: /DSId<\/string><\/traits><int>1<\/int><string>(.*?)</.exec(pong)?.[1] };
        await send(new CommandMessage({ operation: CommandOperation.subscribe, destination: "chat", headers }));
        const body = decodePacket(call(3, bytesOf("0a0b01", named(500_000, "\x0b", "\x01"), "01"))).messages[0].value;
        await gateway.publish("chat", (body as unknown[]).pop());
        const reply = await send(new CommandMessage({ operation: CommandOperation.poll, headers }));
        check(reply.includes("<string>k9999</string>"), "The message did not come");
      },
    ];
  },
};
