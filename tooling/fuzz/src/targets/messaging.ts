// Publish and subscribe, with the handler called as a function.
import {
  AcknowledgeMessage,
  AsyncMessage,
  CommandMessage,
  CommandOperation,
  decodePacket,
  ErrorMessage,
  encode,
  encodePacket,
  type Packet,
  RemotingMessage,
} from "@amfkit/amf";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { type Caller, createGateway, type Gateway, RemotingClient, RemotingError } from "@amfkit/remoting";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { ACCEPTED, check, chunksOf, type Mutator, PARSER_INPUTS, type Target } from "../engine/target.ts";
import { mutateAmf, OPTIONS } from "./amf-inputs.ts";
import { mutateAmfx } from "./amfx.ts";
import { isBinary, isExpected } from "./gateway.ts";

const URL = "http://gateway.invalid/";
/** A DSId of another server, which counts together with the cookie. So no input has to know a random one. */
const DSId = "11111111-2222-3333-4444-555555555555";
const COOKIE = `amfkit_session_client=${"A".repeat(64)}`;
const { registry } = OPTIONS;
const mutateBytes = byteMutator();

function newGateway(errors: unknown[]): Gateway {
  const s = ({ session, login, reply, remoteCredentials }: Caller): object => ({
    async keep(value: unknown): Promise<unknown> {
      await Promise.all([session.set("kept", value), login(remoteCredentials ?? "guest")]);
      reply.packetHeaders.kept = await session.get("kept");
      return value;
    },
  });
  return createGateway({
    services: { s },
    destinations: { chat: { subtopics: true } },
    arrayCollections: true,
    onError: (error) => errors.push(error),
    onWarning() {},
    registry,
  });
}

function conversation(): object[] {
  const base = { destination: "chat", clientId: "a", messageId: "1" };
  const command = (operation: number, headers = {}): CommandMessage =>
    new CommandMessage({ ...base, operation, headers: { DSId, ...headers } });
  const body = { text: "é😀", list: [1, new Date(0)] };
  const headers = { DSRemoteCredentials: btoa("a:b") };
  return [
    command(CommandOperation.subscribe, { DSSubtopic: "a.*", DSSelector: "n > 1 AND k LIKE 'a%'" }),
    command(CommandOperation.multiSubscribe, { DSAddSub: ["a.b_;_n = 2"], DSRemSub: ["c_;_"] }),
    new AsyncMessage({ ...base, body, headers: { DSSubtopic: "a.b", n: 2, k: "ab" }, timeToLive: 1e9 }),
    command(CommandOperation.poll),
    command(CommandOperation.unsubscribe),
    new RemotingMessage({ ...base, destination: "s", operation: "keep", body: [body], headers }),
    command(CommandOperation.disconnect),
  ];
}

function conversationSeeds(): Uint8Array[] {
  const packetOf = (version: number, values: object[]): Packet => ({
    version,
    headers: [],
    messages: values.map((value, index) => ({ target: "null", response: `/${index}`, value: [value] })),
  });
  const [whole, short] = [conversation(), conversation().slice(1, 4)];
  const classless = short.map((message) => ({ ...message }));
  const binary = [packetOf(3, whole), packetOf(0, whole), packetOf(3, short), packetOf(0, classless)];
  return [...binary.map((packet) => encodePacket(packet)), Buffer.from(encodeAmfx(packetOf(3, whole)))];
}

/** A request is a whole conversation. Each message gets a readable reply, and no exception is unexpected. */
export const messaging: Target = {
  inputs: PARSER_INPUTS / 5,
  seeds: conversationSeeds,
  mutate: (input, other, random) => (isBinary(input) ? mutateAmf : mutateAmfx)(input, other, random),
  async run(input) {
    const errors: unknown[] = [];
    const request = new Request(URL, { method: "POST", body: input.slice(), headers: { cookie: COOKIE } });
    const response = await newGateway(errors)(request);
    for (const error of errors) if (!isExpected(error)) throw error;
    if (response.status === 400) return "400";
    check(response.status === 200, `The status is ${response.status}`);
    const read = isBinary(input) ? decodePacket : decodeAmfx;
    const options = { registry, amf0References: "spec" } as const;
    const replies = read(new Uint8Array(await response.arrayBuffer()), options).messages;
    check(replies.length === read(input, { registry }).messages.length, "Not every message has its reply");
    return replies.some(({ value }) => value instanceof ErrorMessage) ? "FAULT" : ACCEPTED;
  },
};

const WORDS =
  "AND OR NOT IS NULL IN LIKE ESCAPE BETWEEN TRUE ( ) , = <> <= > + - * / n s b none 5 1e9 0x1F .5 'a%' '_' ''";

const mutateSelector: Mutator = (input, other, random) => {
  if (random.oneIn(4)) return mutateBytes(input, other, random);
  const words = Buffer.from(input).toString().split(" ");
  const added = random.oneIn(3) ? ["AND", Buffer.from(other).toString()] : [random.pick(WORDS.split(" "))];
  words.splice(random.below(words.length + 1), random.below(2), ...added);
  return Buffer.from(words.join(" "));
};

/** A selector is refused with its place, or else it and its negation never both select a message. */
export const selector: Target = {
  inputs: PARSER_INPUTS / 5,
  seeds: () =>
    [
      "n = 5",
      "b",
      "s LIKE 'a!_%' ESCAPE '!'",
      "s NOT IN ( 'a' , 'b' ) OR none IS NULL",
      "- n * 2 BETWEEN 1 AND ( n + 1 )",
    ].map((text) => Buffer.from(text)),
  mutate: mutateSelector,
  async run(input) {
    const errors: unknown[] = [];
    const gateway = newGateway(errors);
    const text = Buffer.from(input).toString();
    const fields = { operation: CommandOperation.subscribe, destination: "chat" };
    const values = [
      ...[text, `NOT (${text})`].map((DSSelector) => new CommandMessage({ ...fields, headers: { DSId, DSSelector } })),
      new AsyncMessage({ destination: "chat", headers: { n: 5, s: "a_😀", b: true, none: null } }),
      new CommandMessage({ operation: CommandOperation.poll, headers: { DSId } }),
    ];
    const messages = values.map((value) => ({ target: "null", response: "/1", value }));
    const body = encodePacket({ version: 3, headers: [], messages });
    const response = await gateway(new Request(URL, { method: "POST", body, headers: { cookie: COOKIE } }));
    if (errors.length > 0) throw errors[0];
    const [subscribed, , published, polled] = decodePacket(await response.arrayBuffer()).messages.map(
      ({ value }) => value,
    );
    check(!(published instanceof ErrorMessage), "The message was refused");
    if (subscribed instanceof ErrorMessage) {
      check(/character/.test(subscribed.faultString ?? ""), "The fault does not say where");
      return "FAULT";
    }
    check(!(polled instanceof ErrorMessage), "The poll failed");
    check((((polled as AsyncMessage).body ?? []) as unknown[]).length < 2, "A selector and its negation both selected");
    return ACCEPTED;
  },
};

function streamSeeds(): Uint8Array[] {
  const values = [
    new AcknowledgeMessage({ correlationId: "open", body: "id" }),
    new AsyncMessage({ clientId: "a", body: { text: "é", list: [1] } }),
    new CommandMessage({ clientId: "b", operation: CommandOperation.subscriptionInvalidate }),
  ];
  const asXml = (value: unknown): Uint8Array => {
    const document = encodeAmfx({ version: 3, headers: [], messages: [{ target: "", response: "", value }] });
    return Buffer.from(document.replace(/^.*<body>|<\/body>.*$/g, ""));
  };
  const framed = (bytes: Uint8Array): Uint8Array[] => [
    Buffer.from(`${bytes.length.toString(16)}\r\n`),
    bytes,
    Buffer.from("\r\n\0"),
  ];
  return [(value: unknown) => encode(value), asXml].map((write) => Buffer.concat(values.map(write).flatMap(framed)));
}

/** The client reads a server's stream, cut anywhere, until it ends with one of the client's own errors. */
export const frames: Target = {
  inputs: PARSER_INPUTS / 10,
  seeds: streamSeeds,
  mutate: mutateBytes,
  async run(input) {
    const value = new AcknowledgeMessage({ clientId: "a" });
    const acknowledgement = encodePacket({
      version: 3,
      headers: [],
      messages: [{ target: "/1/onResult", response: "", value }],
    });
    const start = (controller: ReadableStreamDefaultController): void => {
      for (const chunk of chunksOf(input)) controller.enqueue(chunk);
      controller.close();
    };
    const fetch = async (url: string): Promise<Response> =>
      new Response(url.includes("open") ? new ReadableStream({ start }) : acknowledgement);
    let count = 0;
    try {
      for await (const _ of await new RemotingClient(URL, { delivery: "stream", fetch, registry }).subscribe("chat"))
        count++;
    } catch (error) {
      if (!(error instanceof RemotingError)) throw error;
      return count > 0 ? ACCEPTED : error.code;
    }
    throw new Error("The stream ended without an error");
  },
};
