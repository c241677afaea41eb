// The recipes of docs/deploying.md, as they are written there.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { RemotingClient } from "@amfkit/remoting";
import { freePort } from "@amfkit/runtimes/free-port";
import { beforeAll, expect, test } from "vitest";
import { lend, readPage, startInTerminal, writeFileOf } from "./manual.ts";
import { projectWith, runIn } from "./project.ts";

const { blocks, ports } = await readPage("docs/deploying.md");
let project: string;

beforeAll(() => {
  project = projectWith("@amfkit/remoting");
  lend(project, "express", "compression", "fastify", "@opentelemetry/api", "@opentelemetry/sdk-metrics");
  for (const block of blocks) writeFileOf(block, project);
});

/** Calls, and gets a message by each way of delivery. Returns the failures that the server's end will bring. */
async function useGateway(port) {
  const ends = [];
  for (const delivery of ["poll", "stream"]) {
    const client = new RemotingClient(`http://127.0.0.1:${port}/messagebroker/amf`, { delivery, encoding: "amfx" });
    expect(await client.call("calculator", "add", 1, 2)).toBe(3);
    const subscription = await client.subscribe("chat", { selector: `delivery = '${delivery}'` });
    const message = subscription.next();
    await client.publish("chat", "x".repeat(2_000_000), { headers: { delivery } });
    expect((await message).value.body).toHaveLength(2_000_000);
    ends.push(subscription.next().catch(({ name }) => name));
  }
  return ends;
}

test.each(["http", "express", "fastify"])("%s.mjs serves the gateway, logs its calls and shuts down", async (name) => {
  const server = await startInTerminal(`node ${name}.mjs`, project);
  const ends = await useGateway(ports[8400]);
  expect(await server.stop("SIGTERM")).toBe(0);
  expect(await Promise.all(ends)).toEqual(["RemotingError", "RemotingError"]);
  expect(server.output).toContain('{"kind":"call","service":"calculator","operation":"add","duration":');
});

test("nginx passes calls, long polls and streams", async () => {
  const port = await freePort();
  const folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  const location = blocks.find(({ language }) => language === "nginx").code;
  const http = `access_log off; ${folders.join(" ")} server { listen 127.0.0.1:${port}; ${location} }`;
  const settings = "daemon off; master_process off; pid nginx.pid; error_log stderr notice; events {}";
  const user = process.getuid?.() === 0 ? "user root;" : "";
  writeFileSync(join(project, "nginx.conf"), `${user} ${settings} http { ${http} }`);
  await startInTerminal("node http.mjs", project);
  await startInTerminal('env PATH="$PATH:/usr/sbin" nginx -p . -e stderr -c nginx.conf', project);
  await useGateway(port);
});

test("metrics.mjs reports calls and stats to OpenTelemetry's own SDK", () => {
  const script = `
    import { RemotingClient } from "@amfkit/remoting";
    import { metrics } from "@opentelemetry/api";
    import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
    const reader = new MetricReader();
    metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
    const { gateway } = await import("./metrics.mjs");
    const client = new RemotingClient("http://127.0.0.1/amf", { fetch: (url, init) => gateway(new Request(url, init)) });
    await client.call("calculator", "divide").catch(() => {});
    await client.subscribe("chat");
    const collected = (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics;
    console.log(JSON.stringify(Object.fromEntries(collected.map((each) => [each.descriptor.name, each.dataPoints[0]]))));`;
  writeFileSync(join(project, "collect.mjs"), script);
  expect(JSON.parse(runIn("node24", project, "collect.mjs"))).toMatchObject({
    "amf.call.duration": {
      attributes: { operation: "divide", faultCode: "Server.ResourceUnavailable" },
      value: { count: 1 },
    },
    "amf.clients": { value: 1 },
    "amf.subscriptions": { value: 1 },
    "amf.waitingMessages": { value: 0 },
  });
});
