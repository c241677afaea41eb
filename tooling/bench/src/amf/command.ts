import assert from "node:assert/strict";
import { decodeAll, encodeAll } from "@amfkit/amf";
import { compare, contender } from "../compare.ts";
import { JSON_ROUTES, msgpackr } from "./formats.ts";
import { amfJs, amfTs, ours } from "./peers.ts";
import { command } from "./workloads.ts";

const AMF0 = { version: 0 } as const;

/** An RTMP command is consecutive values. The other AMF libraries get its values ready split. */
export async function compareCommands(): Promise<void> {
  const values = command();
  const bytes = Buffer.from(encodeAll(values, AMF0));
  const pieces = values.map((value) => Buffer.from(ours(0).encode(value)));
  const check = (result: unknown): void => assert.deepEqual(JSON.parse(JSON.stringify(result)), values);
  const checkAmf = (output: Uint8Array): void => check([...decodeAll(output, AMF0)]);
  const others = [...JSON_ROUTES, msgpackr()];
  const amfPeers = [amfJs(0), amfTs(0)];

  await compare({
    title: `Decode an RTMP command (AMF0, ${bytes.length} bytes)`,
    contenders: [
      contender({ name: "amfkit", run: () => [...decodeAll(bytes, AMF0)], check }),
      ...others.map(({ name, encode, decode }) => {
        const own = Buffer.from(encode(values));
        return contender({ name, run: () => decode(own), check });
      }),
      ...amfPeers.map(({ name, decode }) => contender({ name, run: () => pieces.map(decode), check })),
    ],
  });
  await compare({
    title: "Encode an RTMP command",
    contenders: [
      contender({ name: "amfkit", run: () => encodeAll(values, AMF0), check: checkAmf }),
      ...others.map(({ name, encode, decode }) =>
        contender({ name, run: () => encode(values), check: (output) => check(decode(Buffer.from(output))) }),
      ),
      ...amfPeers.map(({ name, encode }) =>
        contender({ name, run: () => Buffer.concat(values.map(encode)), check: checkAmf }),
      ),
    ],
  });
}
