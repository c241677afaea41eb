import { createGateway } from "@amfkit/remoting";
import { showCalls } from "./calls.ts";
import { showChat } from "./chat.ts";
import { Game } from "./game.ts";

const PATH = "/messagebroker/amf";
const gateway = createGateway({
  services: { game: new Game() },
  // A room is a subtopic.
  destinations: { chat: { subtopics: true } },
  pollWait: 20_000,
  maxMessageBytes: 4096,
});

function route(request: Request): Response | Promise<Response> {
  if (new URL(request.url).pathname === PATH) return gateway(request);
  return new Response(`The gateway is at ${PATH}.\n`, { status: 404 });
}

try {
  const [flag = "--port", port = "8400", ...rest] = Deno.args;
  if (flag !== "--port" || !/^\d+$/.test(port) || Number(port) > 65535 || rest.length > 0) {
    throw new Error("Usage: npm run demo:deno -- [--port NUMBER], with a port from 0 to 65535.");
  }

  const { addr } = Deno.serve({ hostname: "127.0.0.1", port: Number(port), onListen() {} }, route);
  const url = `http://${addr.hostname}:${addr.port}${PATH}`;
  await showCalls(url, "amf3");
  await showCalls(url, "amfx");
  await showChat(url, gateway);
  console.log(`Listening on ${url} until Ctrl+C.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  Deno.exit(1);
}
