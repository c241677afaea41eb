import { Database } from "bun:sqlite";
import { parseArgs } from "node:util";
import { catalogueOf, galleryOf } from "./catalogue.ts";
import { pngResponse } from "./png.ts";
import { sampleDatabase } from "./sample.ts";
import { texturesIn } from "./textures.ts";

const OPTIONS = {
  database: { type: "string" },
  table: { type: "string", default: "textures" },
  key: { type: "string", default: "name" },
  column: { type: "string", default: "atf" },
  port: { type: "string", default: "8401" },
} as const;

try {
  const { database, port, ...layout } = parseArgs({ options: OPTIONS }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error("--port takes a number from 0 to 65535.");
  const connection = database === undefined ? sampleDatabase() : new Database(database, { readonly: true });
  const textures = texturesIn(connection, layout);
  console.log(`Found ${catalogueOf(textures).length} textures in ${database ?? "the sample database"}.`);

  const server = Bun.serve({
    hostname: "127.0.0.1",
    port: Number(port),
    // Otherwise an exception is answered with a page of source code.
    development: false,
    routes: {
      "/": () =>
        new Response(galleryOf(catalogueOf(textures)), { headers: { "content-type": "text/html; charset=utf-8" } }),
      "/textures": () => Response.json(catalogueOf(textures)),
      "/png": (request) => pngResponse(textures, new URL(request.url).searchParams),
    },
  });
  console.log(`Listening on ${server.url} until Ctrl+C.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
