import { serve } from "@hono/node-server";

export type Handler = (request: Request) => Promise<Response>;

/** Serves on loopback with the runtime's own server, prints the port, and ends the process with its stdin. */
export function serveUntilStdinEnds(handler: Handler): void {
  const { Bun, Deno } = globalThis as {
    Bun?: { serve(options: object): { port: number } };
    Deno?: { serve(options: object, handler: Handler): { addr: { port: number } } };
  };
  const address = { hostname: "127.0.0.1", port: 0 };
  if (Bun) console.log(String(Bun.serve({ ...address, idleTimeout: 0, fetch: handler }).port));
  else if (Deno) console.log(String(Deno.serve({ ...address, onListen() {} }, handler).addr.port));
  else serve({ ...address, fetch: handler }, ({ port }) => console.log(String(port)));
  process.stdin.on("end", () => process.exit()).resume();
}
