// Pages are checked against node:crypto used block by block as the format says, and files against stock SQLite.
import { createCipheriv, getCiphers, randomBytes } from "node:crypto";
import { createRequire } from "node:module";
import {
  decryptDatabase,
  decryptingReader,
  encryptDatabase,
  isEncryptedDatabase,
} from "@amfkit/sqlite-blob/encryption";
import { afterEach, describe, expect, it, vi } from "vitest";
import { bytes, errorOf, hex } from "./literals.ts";

const { Database } = await createRequire(import.meta.url)("sql.js")();
const KEY = bytes("8F1E2D3C4B5A69788796A5B4C3D2E1F0");
const PAGE_SIZES = [512, 1024, 2048, 4096, 8192, 16_384, 32_768, 65_536];
const numbers = (count) => `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT ${count})`;

function made(script, start?) {
  const database = new Database(start?.slice());
  database.run(script);
  const file = database.export();
  database.close();
  return file;
}

function asked(file, ...queries) {
  const database = new Database(file.slice());
  const results = queries.map((sql) => database.exec(sql)[0]?.values);
  database.close();
  return results;
}

/** A file that stock SQLite wrote with 32 reserved bytes: it keeps the reserve that an empty file's header has. */
function reserving(script, pageSize = 1024) {
  const empty = made(`PRAGMA page_size = ${pageSize}; PRAGMA user_version = 1`);
  empty[20] = 32;
  new DataView(empty.buffer, empty.byteOffset).setUint16(105, pageSize - 32);
  return made(script, empty);
}

const ecb = createCipheriv("aes-128-ecb", KEY, null);
const aes = (block) => ecb.update(block);
const xor = (a, b) => a.map((byte, at) => byte ^ b[at]);

function counter(nonce, index) {
  const block = Buffer.from(nonce);
  block.writeUInt32LE((block.readUInt32LE(4) + index) % 2 ** 32, 4);
  return block;
}

/** The format, with no regard for speed. `nonceOf` gets a page's index. */
function reference(plain, pageSize, nonceOf) {
  const file = Buffer.from(plain);
  const end = pageSize - 32;
  for (let start = 0; start < file.length; start += pageSize) {
    const page = file.subarray(start, start + pageSize);
    const nonce = nonceOf(start / pageSize);
    let mac = aes(nonce);
    for (let at = 0; at < end; at += 16) {
      mac = aes(xor(mac, page.subarray(at)));
      page.set(xor(aes(counter(nonce, at / 16)), page.subarray(at)), at);
    }
    page.set(xor(mac, aes(counter(nonce, end / 16))), end);
    page.set(nonce, end + 16);
  }
  file.set(plain.subarray(16, 24), 16);
  return new Uint8Array(file);
}

const nonceIn = (file, pageSize) => (index) => file.subarray((index + 1) * pageSize - 16, (index + 1) * pageSize);
const NOTES = "CREATE TABLE note (body); INSERT INTO note VALUES ('a secret'), (randomblob(2500))";
const plain = reserving(NOTES);
const encrypted = reference(plain, 1024, () => randomBytes(16));

describe.each(["the runtime's AES", "portable AES"])("with %s", (name) => {
  afterEach(() => vi.restoreAllMocks());
  const choose = () => name === "portable AES" && vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);

  it.each(PAGE_SIZES)("pages of %i bytes are as the format says, in both directions", (pageSize) => {
    // More than one batch.
    const file = reserving("CREATE TABLE t (b); INSERT INTO t VALUES (randomblob(66000))", pageSize);
    choose();
    const ours = encryptDatabase(file, KEY);
    expect(Buffer.compare(ours, reference(file, pageSize, nonceIn(ours, pageSize)))).toBe(0);
    expect(Buffer.compare(decryptDatabase(ours, KEY), file)).toBe(0);
  });

  it("a counter wraps within its four bytes", () => {
    const file = reference(plain, 1024, () => bytes("FFFFFFFFF0FFFFFFFFFFFFFF00000000"));
    choose();
    expect(hex(decryptDatabase(file, KEY))).toBe(hex(plain));
  });
});

// AIR's blocks are not RFC 3610's, but a page's nonce can be chosen to be one of those.
describe.skipIf(!getCiphers().includes("aes-128-ccm") || "Deno" in globalThis)("against the runtime's CCM", () => {
  const nonce = randomBytes(13);
  const data = plain.subarray(1024, 2048 - 32);
  const block = (flags, last) => Buffer.from([flags, ...nonce, last >> 8, last & 0xff]);

  function secondPageWith(pageNonce) {
    const random = vi.spyOn(crypto, "getRandomValues").mockImplementation((array) => {
      array.set(pageNonce, 16);
      return array;
    });
    const page = encryptDatabase(plain, KEY).subarray(1024, 2048);
    random.mockRestore();
    return page;
  }

  it("the MAC is CCM's, when the nonce is CCM's first block", () => {
    const cipher = createCipheriv("aes-128-ccm", KEY, nonce, { authTagLength: 16 });
    cipher.update(data);
    cipher.final();
    const first = block(0x39, data.length);
    const ours = xor(secondPageWith(first).subarray(992, 1008), aes(counter(first, 62)));
    expect(hex(ours)).toBe(hex(xor(cipher.getAuthTag(), aes(block(1, 0)))));
  });

  it("each block is encrypted as CCM does, under the nonce that its counter holds", () => {
    const page = secondPageWith(block(1, 1));
    for (let at = 0; at < data.length; at += 16) {
      const cipher = createCipheriv("aes-128-ccm", KEY, counter(block(1, 1), at / 16).subarray(1, 14), {
        authTagLength: 16,
      });
      expect(hex(page.subarray(at, at + 16))).toBe(hex(cipher.update(data.subarray(at, at + 16))));
    }
  });
});

describe("decrypting", () => {
  const failure = (file, key = KEY) => errorOf(() => decryptDatabase(file, key));
  const flipped = (file, at, bit = 1) => file.map((byte, index) => (index === at ? byte ^ bit : byte));

  it("takes any view, and leaves it as it is", () => {
    const padded = Buffer.concat([bytes("00"), encrypted, KEY]);
    expect(hex(decryptDatabase(padded.subarray(1, -16), padded.subarray(-16)))).toBe(hex(plain));
    expect(hex(padded.subarray(1))).toBe(hex(encrypted) + hex(KEY));
    expect([encrypted, plain, bytes("")].map(isEncryptedDatabase)).toEqual([true, false, false]);
  });

  it("reads any range, and only the pages that it needs", () => {
    const file = flipped(encrypted, 3 * 1024);
    const read = (target, position) => Buffer.from(file).copy(target, 0, position);
    const reader = decryptingReader({ size: file.length, read }, KEY);
    const target = new Uint8Array(1500);
    expect([reader.read(target, 1001), hex(target)]).toEqual([1500, hex(plain.subarray(1001, 2501))]);
    expect(reader.read(target, file.length)).toBe(0);
    expect(errorOf(() => reader.read(target, 2000)).page).toBe(4);
  });

  it("tells a wrong key from damage", () => {
    expect(failure(encrypted, flipped(KEY, 15))).toMatchObject({ code: "WRONG_KEY", page: undefined });
  });

  const parts = {
    "first byte": 0,
    data: 500,
    "last byte of data": 991,
    MAC: 992,
    "end of the MAC": 1007,
    nonce: 1008,
    counter: 1012,
    "end of the nonce": 1023,
  };
  it.each(Object.entries(parts))("names the page with a flipped bit in its %s", (_, at) => {
    for (let page = 1; page <= encrypted.length / 1024; page++) {
      const error = failure(flipped(encrypted, (page - 1) * 1024 + at));
      expect(error).toMatchObject({ code: "DAMAGED_PAGE", page, message: expect.stringContaining(`Page ${page} `) });
    }
  });

  it("names page 1 for any bit of its clear bytes", () => {
    for (let bit = 0; bit < 64; bit++) {
      expect(failure(flipped(encrypted, 16 + (bit >> 3), 1 << (bit & 7)))).toMatchObject({
        code: "DAMAGED_PAGE",
        page: 1,
      });
    }
  });

  it.each([
    [30, 1],
    [1024, 2],
    [1500, 2],
    [encrypted.length - 1024, 4],
    [encrypted.length - 1, 4],
  ])("says that a file of %i bytes is cut off at page %i", (length, page) => {
    expect(failure(encrypted.subarray(0, length))).toMatchObject({ code: "TRUNCATED_DATABASE", page });
  });

  it("takes a page of zeros for a hole only if it is free", () => {
    const freed = made("DELETE FROM note WHERE rowid = 2", plain);
    const trunk = Buffer.from(freed).readUInt32BE(32);
    const leaf = Buffer.from(freed).readUInt32BE((trunk - 1) * 1024 + 8);
    const without = (page) => encryptDatabase(freed, KEY).fill(0, (page - 1) * 1024, page * 1024);
    expect(asked(decryptDatabase(without(leaf), KEY), "PRAGMA integrity_check")).toEqual([[["ok"]]]);
    for (const page of [2, trunk]) expect(failure(without(page))).toMatchObject({ code: "DAMAGED_PAGE", page });
  });

  it("refuses what is not encrypted, and what is not a key, without showing it", () => {
    for (const file of [plain, bytes(""), new Uint8Array(2048).fill(7)])
      expect(failure(file).code).toBe("NOT_ENCRYPTED");
    for (const key of ["sixteen letters!", KEY.subarray(1), new Uint8Array(32)]) {
      expect(failure(encrypted, key)).toMatchObject({
        code: "INVALID_KEY",
        message: expect.not.stringContaining("sixteen"),
      });
    }
  });
});

describe("encrypting", () => {
  it("never repeats a nonce", () => {
    const files = [encryptDatabase(plain, KEY), encryptDatabase(plain, KEY)];
    const nonces = files.flatMap((file) => [0, 1, 2, 3].map((index) => hex(nonceIn(file, 1024)(index))));
    expect(new Set(nonces).size).toBe(8);
  });

  const SCRIPT = `CREATE TABLE gone (a); INSERT INTO gone VALUES (zeroblob(9000));
    CREATE TABLE t (a, b); CREATE INDEX by_a ON t (a, b); CREATE TABLE empty (a UNIQUE);
    ${numbers(600)} INSERT INTO t (rowid, a, b) SELECT i * i * i - 99, randomblob(i), i FROM n;
    INSERT INTO t (rowid, a) VALUES (9223372036854775807, randomblob(140000));
    CREATE TABLE small (k PRIMARY KEY) WITHOUT ROWID; ${numbers(3000)} INSERT INTO small SELECT i - 1 FROM n;
    CREATE VIRTUAL TABLE words USING fts4(body); INSERT INTO words VALUES ('hello there');
    CREATE VIEW v AS SELECT 1 /* ${"long ".repeat(300)} */ AS one; DROP TABLE gone; PRAGMA user_version = 7`;
  const CONTENT = [
    "SELECT quote(rowid), hex(a), b FROM t",
    "SELECT sum(k), count(*) FROM small",
    "SELECT body FROM words WHERE body MATCH 'hello'",
    "SELECT rowid, type, name, sql FROM sqlite_master",
    "SELECT * FROM pragma_encoding, pragma_page_size, pragma_auto_vacuum, pragma_user_version",
  ];

  it.each([...PAGE_SIZES.map((size) => [size, "NONE"]), [512, "FULL"], [1024, "INCREMENTAL"]])(
    "rebuilds a file with pages of %i bytes, no reserve and auto-vacuum %s, and changes no row",
    (pageSize, vacuum) => {
      const file = made(
        `PRAGMA page_size = ${pageSize}; PRAGMA auto_vacuum = ${vacuum}; PRAGMA encoding = 'UTF-16le'; ${SCRIPT}`,
      );
      const rebuilt = decryptDatabase(encryptDatabase(file, KEY), KEY);
      expect([file[20], rebuilt[20]]).toEqual([0, 32]);
      expect(asked(rebuilt, "PRAGMA integrity_check", ...CONTENT)).toEqual([[["ok"]], ...asked(file, ...CONTENT)]);
      const changed = made("DELETE FROM t WHERE b % 2; DROP TABLE empty; PRAGMA incremental_vacuum", rebuilt);
      expect(asked(changed, "PRAGMA integrity_check")).toEqual([[["ok"]]]);
    },
  );

  it("rebuilds a schema of any length, though page 1 has less room than the others", () => {
    for (let length = 0; length < 600; length += 20) {
      const file = made(`PRAGMA page_size = 512; CREATE TABLE t (${"a".repeat(length + 1)}); INSERT INTO t VALUES (5)`);
      const rebuilt = decryptDatabase(encryptDatabase(file, KEY), KEY);
      expect(asked(rebuilt, "PRAGMA integrity_check", "SELECT * FROM t")).toEqual([[["ok"]], [[5]]]);
    }
  });

  it("refuses a file that is not a whole, plain database", () => {
    const stock = made(`PRAGMA page_size = 1024; ${NOTES}`);
    const looping = stock.slice().fill(3, 2051, 2052);
    const files = [
      encrypted,
      bytes(""),
      stock.subarray(0, 50),
      stock.subarray(0, -1024),
      stock.slice().fill(9, 1024, 1025),
      looping,
    ];
    expect(
      files.map((file) => errorOf(() => encryptDatabase(file, KEY))).map(({ code, page }) => [code, page]),
    ).toEqual([
      ["NOT_A_DATABASE", undefined],
      ["NOT_A_DATABASE", undefined],
      ["TRUNCATED_DATABASE", 1],
      ["TRUNCATED_DATABASE", 4],
      ["DAMAGED_PAGE", 2],
      ["DAMAGED_PAGE", 3],
    ]);
  });
});
