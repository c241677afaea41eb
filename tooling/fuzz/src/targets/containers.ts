// The opener's inputs that hold other files: HARs, archives and dumps of localStorage.
import { type FileOptions, type OpenedFile, openFile } from "@amfkit/files";
import type { Group, Part } from "@amfkit/files/formats";
import { TypeSurvey } from "@amfkit/files/types";
import { samplePacket, sampleSave } from "@amfkit/samples/amf";
import { zipSync } from "fflate";
import { ACCEPTED, check, checkSameBytes } from "../engine/target.ts";

const CONTAINERS: (string | undefined)[] = ["har", "zip", undefined];
const REFUSAL = /cannot hold the changed bytes|cannot be packed again|spelled with escapes/;

export function containerSeeds(): Uint8Array[] {
  const [packet, save] = [Buffer.from(samplePacket()), Buffer.from(sampleSave())];
  const har = (postData: object, content: object): Buffer => {
    const headers = [{ name: "Content-Length", value: String(packet.length) }];
    const request = { method: "POST", url: "/amf", headers, postData: { mimeType: "application/x-amf", ...postData } };
    return Buffer.from(JSON.stringify({ log: { entries: [{ request, response: { status: 200, content } }] } }));
  };
  const mtime = new Date(2020, 0);
  return [
    har({ text: packet.toString("latin1") }, { encoding: "base64", text: packet.toString("base64") }),
    zipSync({ "a.har": har({ _file: "1.dat" }, { size: 9 }), "1.dat": packet }, { mtime }),
    zipSync({ "a.sol": save, "b.sol": save }, { level: 0, mtime }),
    Buffer.from(JSON.stringify({ theme: "dark", "host/a.swf/s": save.toString("base64") })),
  ];
}

/**
 * A container must give its outline, JSON and types, or an error with a code. A part that is put back must read the
 * same. Gives `undefined` for other input. `format` is what its signature says: a dump of localStorage has none.
 */
export async function readContainer(
  input: Uint8Array,
  format: string | undefined,
  options: FileOptions,
): Promise<string | undefined> {
  if (!CONTAINERS.includes(format)) return undefined;
  let opened: OpenedFile;
  let root: Group;
  try {
    opened = await openFile(input, options);
    if (!opened.content.parts) return undefined;
    root = opened.content.parts();
    opened.content.outline();
    JSON.parse([...opened.content.json({})].join(""));
    const survey = new TypeSurvey(options);
    survey.add(opened);
    check([...survey.finish()].join("").includes("export"), "The types are no module");
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === undefined || code.startsWith("ERR_")) throw error;
    return code;
  }
  checkFirstPart(opened, root);
  return ACCEPTED;
}

function checkFirstPart({ reader }: OpenedFile, root: Group): void {
  const part = firstPartOf(root);
  if (!part || part.wrappers.length > 0) return;
  try {
    const again = reader.read(part.replace(part.bytes), {}).parts?.();
    checkSameBytes(firstPartOf(again as Group)?.bytes ?? new Uint8Array(), part.bytes, "Putting a part back");
  } catch (error) {
    if (!REFUSAL.test(String(error))) throw error;
  }
}

function firstPartOf({ members }: Group): Part | undefined {
  for (const member of members.values()) {
    const part = member.kind === "group" ? firstPartOf(member) : member;
    if (part?.kind === "part") return part;
  }
  return undefined;
}
