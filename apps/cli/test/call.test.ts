import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { classNameOf } from "@amfkit/amf";
import { createGateway, RemotingFault } from "@amfkit/remoting";
import { afterAll, beforeAll, expect, test } from "vitest";
import { amfkit, folderWith } from "./run.ts";

const sessions = new Map();
const gateway = createGateway({
  services: {
    "com.calc": { add: (a, b) => a + b, list: (...args) => args },
    types: {
      of: (order, again) => [
        classNameOf(order),
        classNameOf(order.lines),
        order.lines[0].constructor.name,
        order.day,
        order === again,
      ],
    },
    me: ({ user, request }) => ({
      show: () => [user ?? null, request.headers.get("x-key"), request.headers.get("content-type")],
    }),
    bad: {
      fault: () =>
        Promise.reject(new RemotingFault("No\x1b[2J\nway", { faultCode: "Shop.Closed", faultDetail: "why\n at x" })),
      hang: () => new Promise(() => {}),
    },
  },
  authenticate: ({ username, password }) => password === "p:w" && username,
  authorize: () => true,
  sessions,
});
const server = createServer(async (request, response) => {
  if (request.url === "/page") return response.writeHead(503).end("<html><title>Down for repairs</title>");
  if (request.url === "/drop") return request.socket.destroy();
  const answer = await gateway(
    new Request(url, { method: "POST", headers: request.headers, body: await buffer(request) }),
  );
  response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(Buffer.from(await answer.arrayBuffer()));
});
let url = "";
beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  url = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const call = (args, options?) => amfkit(["call", url, ...args, "--compact"], options);

test.each([[[]], [["-e", "amf0", "--style", "plain"]], [["-e", "amfx"]]])(
  "prints the result, with %j",
  async (flags) => {
    expect(await call(["com.calc.add", "-1", "2.5", ...flags])).toMatchObject({
      status: 0,
      stdout: "1.5\n",
      stderr: "",
    });
  },
);

test("each word is one argument, and may have tags", async () => {
  const { stdout } = await call(["x.list", "[1]", '{"$date": "2012-06-30"}', '"\\u009b"', "--source", "com.calc"]);
  expect(stdout).toBe('[[1],"2012-06-30T00:00:00.000Z","\\u009b"]\n');
});

test.each([[[]], [["-e", "amf0", "--style", "plain"]], [["-e", "amfx", "--args", "-"]]])(
  "typed objects are written as in a document, with %j",
  async (flags) => {
    const lines = { $class: "flex.messaging.io.ArrayCollection", $source: [{ $vector: [1], $of: "int" }] };
    const args = [{ $class: "com.shop.Order", $id: "o", day: { $date: "2012-06-30" }, lines }, { $ref: "o" }];
    const words = flags.includes("--args") ? [] : args.map((each) => JSON.stringify(each));
    const { stdout } = await call(["types.of", ...words, ...flags], { input: JSON.stringify(args) });
    expect(JSON.parse(stdout)).toEqual([
      "com.shop.Order",
      lines.$class,
      "Int32Array",
      "2012-06-30T00:00:00.000Z",
      true,
    ]);
  },
);

test("a mistake in a typed object is named by its path, and $ref alone is data", async () => {
  const { status, stderr } = await call(["com.calc.list", "1", '{"a": {"$class": 5}}']);
  expect([status, stderr]).toEqual([2, expect.stringContaining("[1].a")]);
  expect((await call(["com.calc.list", '{"$ref": "#/a"}'])).stdout).toBe('[{"$ref":"#/a"}]\n');
});

test("arguments come from standard input, and the result goes to a file", async () => {
  const cwd = folderWith();
  await call(["com.calc.add", "--args", "-", "-o", "sum.json"], { input: "\uFEFF[1, 2]", cwd });
  expect(readFileSync(join(cwd, "sum.json"), "utf8")).toBe("3\n");
});

test("logs in with the environment's password, sends headers, and logs out", async () => {
  const { stdout } = await call(["me.show", "-u", "ada", "-H", "X-Key: a:b", "-e", "amfx"], {
    env: { AMFKIT_PASSWORD: "p:w" },
  });
  expect(JSON.parse(stdout)).toEqual(["ada", "a:b", "application/xml"]);
  expect(sessions.size).toBe(0);
});

test("a fault is one safe line", async () => {
  const stderr = "amfkit: The server reported Shop.Closed: No\\u001b[2J\\nway (why)\n";
  expect(await call(["bad.fault"])).toMatchObject({ status: 1, stdout: "", stderr });
});

test.each([
  ["/page", ["a.b"], 1, 'HTTP 503 with an HTML page "Down for repairs"'],
  ["/drop", ["a.b"], 1, "failed"],
  ["", ["bad.hang", "--timeout", "0.2"], 1, "within 200 ms"],
  ["", ["me.show", "-u", "ada:no"], 1, "Client.Authentication"],
  ["", ["me.show", "--max-output-bytes", "10"], 1, "Raise --max-output-bytes"],
  ["", ["add"], 2, "destination.operation"],
  ["", ["a.b", "1", "Ada"], 2, "Argument 2"],
  ["", ["a.b", "-H", "nocolon"], 2, "Name: value"],
  [":x", ["a.b"], 2, "http or https URL"],
])("%s %j exits with %i", async (path, args, status, text) => {
  const run = await amfkit(["call", url + path, ...args]);
  expect(run).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(text) });
  expect(run.stderr.trimEnd()).not.toContain("\n");
});
