// Every way in which one value can reach a parser.
import { AmfByteArray, type AmfVersion, createDecoderStream, decode, decodePacket, decodeSol } from "@amfkit/amf";
import { outline, toDocument } from "@amfkit/amf/document";
import { createGateway } from "@amfkit/remoting";
import { decodeCell } from "@amfkit/sqlite-blob";
import { bytesOf, type Step, u32 } from "./scenario.ts";

/** The calls that must all refuse `value` with `code`, or a gateway with `status`. */
export function* refusalsOf(value: Uint8Array, version: AmfVersion, code: string, status = 400): Iterable<Step> {
  const format = version === 0 ? "amf0" : "amf3";
  const entry = bytesOf(`5443534f000400000000000173${u32(version)}`, version === 0 ? "000161" : "0361", value);
  const packet = bytesOf("0003000000010000000000000000", version === 0 ? "" : "11", value);
  const steps: Step[] = [
    ["decode", code, () => decode(value, { version })],
    ["decodeSol", code, () => decodeSol(bytesOf("00bf", u32(entry.length), entry))],
    ["decodePacket", code, () => decodePacket(packet)],
    ["toDocument", code, () => toDocument(value, { format })],
    ["outline", code, () => Promise.reject(outline(value, { format }).error)],
    ["gateway", `HTTP ${status}`, () => post(packet)],
    // A stream cannot know that the input is short, so it may refuse the declared size instead.
    ["stream", code, () => drain(value, version).catch((error) => Promise.reject(asTruncation(error, code)))],
  ];
  if (code !== "TRUNCATED") steps.push(["readObject", code, () => readObject(value, version)]);
  if (version === 3) steps.push(["decodeCell", "UNDECODABLE_CELL", () => decodeCell(value, "Object")]);
  for (const [name, ...rest] of steps) yield [`${format} ${name}`, ...rest];
}

/** Calls a gateway that echoes, and throws any status but 200 as a code. */
export async function post(body: Uint8Array | string): Promise<Response> {
  const gateway = createGateway({ services: { s: { echo: (value: unknown) => value } }, onError() {} });
  const response = await gateway(new Request("http://gateway.invalid/", { method: "POST", body: body as BodyInit }));
  return response.ok ? response : Promise.reject({ code: `HTTP ${response.status}` });
}

function asTruncation(error: { code?: string }, expected: string): unknown {
  return expected === "TRUNCATED" && error.code === "LIMIT_EXCEEDED" ? { code: expected } : error;
}

function drain(bytes: Uint8Array, version: AmfVersion): Promise<void> {
  const source = new Blob([bytes as BlobPart]).stream();
  return source.pipeThrough(createDecoderStream({ version })).pipeTo(new WritableStream());
}

function readObject(bytes: Uint8Array, version: AmfVersion): unknown {
  const array = new AmfByteArray();
  array.objectEncoding = version;
  array.writeBytes(bytes);
  array.position = 0;
  return array.readObject();
}
