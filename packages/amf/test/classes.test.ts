import * as amf from "@amfkit/amf";
import { describe, expect, test } from "vitest";
import { failure, hex } from "./support/bytes.ts";

const { ClassRegistry, classNameOf, decode, encode } = amf;

class Account {
  id = 0;
  #owner = "nobody";

  get owner() {
    return this.#owner;
  }

  set owner(name) {
    if (name === "!") throw new Error("bad name");
    this.#owner = name;
  }
}

class Money {
  readExternal(input) {
    this.currency = input.readUTF();
    this.note = input.readObject();
    this.cents = input.readInt();
  }

  writeExternal(output) {
    output.writeUTF(this.currency);
    output.writeObject(this.note);
    output.writeInt(this.cents);
  }
}

const registry = new ClassRegistry().register("A", Account).register("M", Money);

describe("registered classes", () => {
  test.each([0, 3])("an instance comes back as one in AMF%i, through its accessors", (version) => {
    const copy = decode(encode(Object.assign(new Account(), { id: 7, owner: "x" }), { version, registry }), {
      version,
      registry,
    });
    expect(copy).toBeInstanceOf(Account);
    expect([copy.id, copy.owner, classNameOf(copy, { registry })]).toEqual([7, "x", "A"]);
  });

  test("listed members fix the order, and others are dynamic or left out", () => {
    const value = Object.assign(new Account(), { extra: true });
    const withOptions = (options) => encode(value, { registry: new ClassRegistry().register("A", Account, options) });
    expect(withOptions({ members: ["id"] })).toEqual(hex("0A 13 03 'A' 05 'id' 04 00"));
    expect(withOptions({ members: ["id"], dynamic: true })).toEqual(hex("0A 1B 03 'A' 05 'id' 04 00 0B 'extra' 03 01"));
  });

  test("a global alias holds unless a call has its own registry", () => {
    class Global {}
    amf.registerClassAlias("test.Global", Global);
    const bytes = encode(new Global());
    expect(decode(bytes)).toBeInstanceOf(Global);
    expect(decode(bytes, { registry })).not.toBeInstanceOf(Global);
  });

  test.each(["Object", "Function", "constructor", "__proto__"])("the class name %s selects no code", (name) => {
    const copy = decode(encode(amf.typed(name, { a: 1 })));
    expect([classNameOf(copy), copy.constructor, copy.a]).toEqual([name, Object, 1]);
  });

  test("__proto__ is data on an instance too", () => {
    const copy = decode(hex("0A 13 03 'A' 13 '__proto__' 0A 0B 01 01"), { registry });
    expect(Object.getPrototypeOf(copy)).toBe(Account.prototype);
    expect(Object.keys(copy)).toContain("__proto__");
  });

  test("a setter that throws is reported with its class and path", () => {
    const error = failure(() => decode(hex("0A 13 03 'A' 0B 'owner' 06 03 '!'"), { registry }));
    expect(error).toMatchObject({ code: "CLASS_FAILED", path: "owner", cause: { message: "bad name" } });
  });
});

describe("externalizables", () => {
  const bytes = hex("09 05 01  0A 07 03 'M' 0003 'EUR' 06 03 'n' 00000005  0A 01 0000 06 02 FFFFFFFF");

  test("their values share the tables around them", () => {
    const value = decode(bytes, { registry });
    expect(value).toEqual([
      { currency: "EUR", note: "n", cents: 5 },
      { currency: "", note: "n", cents: -1 },
    ]);
    expect(encode(value, { registry })).toEqual(bytes);
  });

  test("an unknown one names its class, and a cut one is truncated", () => {
    expect(failure(() => decode(bytes)).message).toMatch(
      /^Unknown externalizable class "M" at byte 5 \(\[0\]\)\. Register it/,
    );
    expect(failure(() => decode(bytes.slice(0, -1), { registry })).code).toBe("TRUNCATED");
  });
});

describe("Flex collections", () => {
  const COLLECTION = "0A 07 43 'flex.messaging.io.ArrayCollection'";

  test("wrapper and content take a slot each", () => {
    const bytes = hex(`09 05 01 ${COLLECTION} 09 03 01 0A 0B 01 01  0A 06`);
    const value = decode(bytes);
    expect(value[0]).toBeInstanceOf(amf.ArrayCollection);
    expect(value[1]).toBe(value[0][0]);
    expect(encode(value)).toEqual(bytes);
  });

  test("a collection whose source is still being read gets all of its items", () => {
    const value = decode(hex(`09 05 01 ${COLLECTION} 09 00  04 07`));
    expect([...value[0]]).toEqual([value[0], 7]);
  });

  test("a collection with holes has the length that its last index gives it, up to a limit", () => {
    const withKey = (key) =>
      hex(`${COLLECTION} 09 01 ${(key.length * 2 + 1).toString(16).padStart(2, "0")} '${key}' 03 01`);
    expect(Object.entries(decode(withKey("60000")))).toEqual([["60000", true]]);
    expect(decode(withKey("60000"))).toHaveLength(60001);
    for (const key of ["4000000000", "length"]) expect(failure(() => decode(withKey(key))).code).toBe("MALFORMED");
  });

  test("an ObjectProxy has the properties of its content, and remembers its class", () => {
    const bytes = hex("0A 0F 3B 'flex.messaging.io.ObjectProxy' 0A 13 03 'T' 03 'a' 04 01");
    expect(decode(bytes)).toEqual(new amf.ObjectProxy({ a: 1 }));
    expect(encode(decode(bytes))).toEqual(bytes);
  });

  test("a registered subclass is written as a collection under its own alias", () => {
    class Basket extends amf.ArrayCollection {}
    const options = { registry: new ClassRegistry().register("B", Basket) };
    expect(encode(Basket.from([true]), options)).toEqual(hex("0A 07 03 'B' 09 03 01 03"));
    expect(decode(hex("0A 07 03 'B' 09 03 01 03"), options)).toStrictEqual(Basket.from([true]));
  });
});

describe("Flex messages", () => {
  const id = "00112233-4455-6677-8899-AABBCCDDEEFF";
  const dsk = hex(`0A 07 07 'DSK'  A9 02 04 07 0A 0B 01 01 04 09 0C 21 ${id.replaceAll("-", "")}  01 06 03 'c'  00`);
  const reply = new amf.AcknowledgeMessage({ body: 7, timestamp: 9, messageId: id, correlationId: "c" });

  test("a DSK reply and its long form give equal fields", () => {
    expect(decode(dsk)).toStrictEqual(reply);
    expect(Buffer.from(encode(reply)).toString()).toContain("flex.messaging.messages.AcknowledgeMessage");
    expect(decode(encode(reply))).toStrictEqual(decode(dsk));
    expect(encode(amf.toSmallMessage(reply))).toEqual(dsk);
  });

  test.each([
    ["DSA", new amf.AsyncMessage({ body: "b", clientId: id.toLowerCase(), correlationId: id, timeToLive: 5 })],
    ["DSC", new amf.CommandMessage({ operation: 0, destination: "d" })],
    ["ErrorMessage", new amf.ErrorMessage({ faultCode: "f" })],
    ["AsyncMessage", Object.assign(new amf.AsyncMessage(), { extra: 1 })],
  ])("made small, a message is written as %s and reads back", (name, message) => {
    const bytes = encode(amf.toSmallMessage(message));
    expect(Buffer.from(bytes).toString()).toContain(name);
    expect(decode(bytes)).toStrictEqual(message);
  });

  test("the value of a reserved flag is skipped, and a DSC with no operation subscribes", () => {
    expect(decode(hex("0A 07 07 'DSC' 00 44 04 01 00"))).toStrictEqual(new amf.CommandMessage({ operation: 0 }));
  });
});
