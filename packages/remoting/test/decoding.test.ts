// What the gateway and the client pass on to the codecs, and what they make of the codecs' warnings and errors.
import { ClassRegistry, decodePacket, encodePacket, typed } from "@amfkit/amf";
import { createGateway } from "@amfkit/remoting";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ENCODINGS, failureOf, gatewayWith, MOCK_URL } from "./servers.ts";

const services = { s: { echo: (value) => value } };
const post = (gateway, value, options?) => {
  const body = encodePacket(
    { version: 0, headers: [], messages: [{ target: "s.echo", response: "/1", value }] },
    options,
  );
  return gateway(new Request(MOCK_URL, { method: "POST", body }));
};

describe("AMF0 references", () => {
  const [a, b] = [{ name: "a" }, { name: "b" }];
  /** ActionScript 3 gives `b` the number 4, and ActionScript 2 gives that to `c`. */
  const DOUBTFUL = [[new Date(0), new Date(1), a, b, { name: "c" }, b]];

  test("are numbered as the option says, in both directions", async () => {
    const warnings = [];
    const { gateway } = gatewayWith({ services, amf0References: "as3", onWarning: (each) => warnings.push(each) });
    const reply = Buffer.from(await (await post(gateway, DOUBTFUL, { amf0References: "as3" })).arrayBuffer());
    expect([reply.toString("hex", reply.length - 3), warnings]).toEqual(["070004", []]);
    expect(decodePacket(reply, { amf0References: "as3" }).messages[0].value).toEqual(DOUBTFUL[0]);
    expect(() => createGateway({ services, amf0References: "as4" })).toThrow(TypeError);
  });

  test("in doubt are logged once, and an onWarning hears of each", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const heard = [];
    for (const onWarning of [undefined, ({ code }, { url }) => heard.push(`${code} ${url}`)]) {
      const gateway = createGateway({ services, onWarning });
      for (const _ of [1, 2]) await post(gateway, DOUBTFUL);
    }
    expect(warn.mock.calls).toEqual([[expect.stringContaining("amf0References")]]);
    expect(heard).toEqual([1, 2].map(() => `REFERENCE_NUMBERING ${MOCK_URL}`));
  });
});

test("members that a class does not take are logged once, whatever their names", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const registry = new ClassRegistry().register("Order", class {}, { members: ["qty"] });
  const gateway = createGateway({ services, registry });
  for (const name of ["total\n", "other"]) await post(gateway, [typed("Order", { [name]: 0 })]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^[^\n]*total[^\n]*DROPPED_PROPERTY[^\n]*$/)]]);
});

describe.each(ENCODINGS)("in %s", (encoding) => {
  const error = new RangeError("allocation for account 7 failed");
  class Account {
    get share() {
      throw error;
    }
    set share(_) {
      throw error;
    }
  }
  const registry = new ClassRegistry().register("Account", Account);

  test("a setter's or a getter's exception goes to onError, and not to the client", async () => {
    const { client, errors } = gatewayWith({
      services: { s: { get: () => new Account() } },
      registry,
      maskErrors: true,
    });
    const refusal = await failureOf(client({ encoding }).call("s", "get", typed("Account", { share: 1 })));
    const fault = await failureOf(client({ encoding }).call("s", "get"));
    expect([refusal.status, fault.code]).toEqual([400, "FAULT"]);
    expect(refusal.message + fault.message).not.toContain("account");
    expect(errors.map(({ cause }) => cause)).toEqual([error, error]);
  });

  test.each([
    ["items", Array(5000).fill(null)],
    ["text", "é".repeat(60_000)],
  ])("too much memory for %s is refused at either end, by the option's name", async (_, value) => {
    const limit = { maxMemoryBytes: 100_000 };
    const atGateway = await failureOf(
      gatewayWith({ services, ...limit })
        .client({ encoding })
        .call("s", "echo", value),
    );
    const atClient = await failureOf(
      gatewayWith({ services })
        .client({ encoding, ...limit })
        .call("s", "echo", value),
    );
    expect([atGateway.status, atClient.code]).toEqual([413, "LIMIT_EXCEEDED"]);
    for (const { message } of [atGateway, atClient]) expect(message).toContain("maxMemoryBytes");
  });
});
