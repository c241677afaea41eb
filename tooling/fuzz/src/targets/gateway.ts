import { CommandMessage, CommandOperation, decodePacket, encodePacket, toSmallMessage } from "@amfkit/amf";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { createGateway } from "@amfkit/remoting";
import { samplePacket } from "@amfkit/samples/amf";
import { ACCEPTED, check, PARSER_INPUTS, type Target } from "../engine/target.ts";
import { mutateAmf, OPTIONS, packetSeeds } from "./amf-inputs.ts";
import { amfxSeeds, mutateAmfx } from "./amfx.ts";

const { registry } = OPTIONS;
let errors: unknown[] = [];

const handle = createGateway({
  services: { orders: { find: (...args: unknown[]) => args } },
  authenticate: ({ password }) => password === "demo",
  authorize: () => true,
  onError: (error) => errors.push(error),
  onWarning() {},
  registry,
});

export const isBinary = (bytes: Uint8Array): boolean => bytes[0] === 0 && bytes[1] <= 3;

/** The sample's credentials as a login, with other commands behind it. */
function commandSeeds(): Uint8Array[] {
  const messages = [CommandOperation.login, CommandOperation.ping, CommandOperation.logout].map((operation) => {
    const value = [toSmallMessage(new CommandMessage({ operation, body: btoa("demo:demo"), messageId: "1" }))];
    return { target: "null", response: `/${operation}`, value };
  });
  const packet = { ...decodePacket(samplePacket()), messages };
  return [encodePacket(packet), Buffer.from(encodeAmfx(packet))];
}

/** The handler is called as a function. It answers 400, or 200 with one readable reply for each message. */
export const gateway: Target = {
  inputs: PARSER_INPUTS,
  seeds: () => [...packetSeeds(), ...commandSeeds(), ...amfxSeeds()],
  mutate: (input, other, random) => (isBinary(input) ? mutateAmf : mutateAmfx)(input, other, random),
  async run(input) {
    errors = [];
    const response = await handle(new Request("http://gateway.invalid/", { method: "POST", body: input.slice() }));
    const unexpected = errors.find((error) => !isExpected(error));
    if (unexpected) throw unexpected;
    if (response.status === 400) return "400";
    check(response.status === 200, `The status is ${response.status}`);
    const read = isBinary(input) ? decodePacket : decodeAmfx;
    const replies = read(new Uint8Array(await response.arrayBuffer()), { registry }).messages;
    check(replies.length === read(input, { registry }).messages.length, "Not every message has its reply");
    return ACCEPTED;
  },
};

/** What comes in is sent out again, and XML cannot carry every character. */
export function isExpected(error: unknown): boolean {
  return /^AmfxError.*U\+[\dA-F]{4}|CLASS_FAILED/.test(`${error} ${(error as { code?: string }).code}`);
}
