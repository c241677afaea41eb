import { type AtfCodec, AtfError, decodeAtf } from "@amfkit/atf";
import { SqliteBlobError } from "@amfkit/sqlite-blob";
import { encode } from "fast-png";
import type { Textures } from "./textures.ts";

const STATUS_BY_CODE: Record<string, number | undefined> = {
  INVALID_ARGUMENT: 400,
  // A name that the key column cannot hold, such as a word in an INTEGER column.
  UNSUPPORTED_VALUE: 400,
  NOT_PRESENT: 404,
};

/** Answers `?name=ball&level=1&face=0&codec=dxt`. */
export function pngResponse(textures: Textures, query: URLSearchParams): Response {
  const name = query.get("name");
  if (name === null) return new Response("Name a texture: /png?name=NAME", { status: 400 });
  const number = (key: string): number | undefined => (query.has(key) ? Number(query.get(key)) : undefined);

  try {
    const atf = textures.named(name);
    if (!atf) return new Response("There is no texture of that name.", { status: 404 });
    // decodeAtf validates the codec, the level and the face.
    const codec = (query.get("codec") ?? undefined) as AtfCodec | undefined;
    const pixels = decodeAtf(atf, { level: number("level"), face: number("face"), codec });
    return new Response(encode(pixels), { headers: { "content-type": "image/png" } });
  } catch (error) {
    if (!(error instanceof AtfError || error instanceof SqliteBlobError)) throw error;
    return new Response(error.message, { status: STATUS_BY_CODE[error.code] ?? 422 });
  }
}
