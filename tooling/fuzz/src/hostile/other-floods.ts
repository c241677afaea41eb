import { gzipSync } from "node:zlib";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { findAtf } from "@amfkit/atf";
import { decodeFrames, decodeTextMessages, TopicAliasTable } from "@amfkit/diffusion";
import { open } from "@amfkit/files/opener";
import { decodeCell, encodeCell } from "@amfkit/sqlite-blob";
import { ACCEPTED } from "../engine/target.ts";
import { fill, nameOf, SIZE } from "./fill.ts";
import { post } from "./readers.ts";
import { amfxOf, array3, bytesOf, repeat, type Scenario } from "./scenario.ts";

const textFill = (piece: string): string => piece.repeat(SIZE / piece.length);

function amfx(first: string, item: (index: number) => string): Scenario {
  return function* () {
    const text = amfxOf(`<array>${first}${fill((index) => Buffer.from(item(index)))[1]}</array>`);
    yield ["decode and encode", ACCEPTED, () => encodeAmfx(decodeAmfx(text, { onWarning() {} }), { onWarning() {} })];
    yield ["decode with spans", ACCEPTED, () => decodeAmfx(text, { onValue() {} })];
  };
}

export const OTHER_FLOODS: Record<string, Scenario> = {
  "1 MiB of AMFX classes with wide traits": amfx(
    `<object><traits>${"<string>a</string>".repeat(100)}</traits>${"<null/>".repeat(100)}</object>`,
    (index) => `<object type="${nameOf(index)}"><traits id="0"/>${"<null/>".repeat(100)}</object>`,
  ),
  "1 MiB of AMFX classes": amfx("", (index) => `<object type="${nameOf(index)}"/>`),
  *"1 MiB of AMFX values at depth 990"() {
    const text = amfxOf("<array>".repeat(990) + textFill("<null/>") + "</array>".repeat(990));
    yield ["decode with spans", ACCEPTED, () => decodeAmfx(text, { onValue() {} })];
  },
  *"a gateway request of 32 MiB of empty byte arrays"() {
    const count = 16 * SIZE - 32;
    yield [
      "gateway",
      "HTTP 413",
      () => post(bytesOf("000300000001000000000000000011", array3(count, repeat(count, "0c01")))),
    ];
  },
  *"1 MiB of XML syntax"() {
    const attributes = fill((index) => Buffer.from(` a${nameOf(index)}=""`))[1];
    yield ["attributes", ACCEPTED, () => decodeAmfx(amfxOf(`<null${attributes}/>`))];
    for (const piece of ["&#65;", "<![CDATA[]]>", "<!---->", "\r", "]]"]) {
      yield [JSON.stringify(piece), ACCEPTED, () => decodeAmfx(amfxOf(`<string>${textFill(piece)}</string>`))];
    }
    for (const piece of [" ", "1", "0"]) {
      for (const name of ["int", "double", "date", "bytearray"]) {
        yield [
          `${name} of "${piece}"`,
          "MALFORMED",
          () => decodeAmfx(amfxOf(`<${name}>1${textFill(piece)}x</${name}>`)),
        ];
      }
    }
  },
  *"1 MiB of text in a cell"() {
    for (const piece of [" ", "1", "<a>", "<!--", "<a b='' ", "<![CDATA[", "&", "<?"]) {
      for (const type of ["Date", "XML", "XMLList", "Number", "int", "NUMERIC"]) {
        const text = `1${textFill(piece)}x`;
        yield [
          `${type} of "${piece}"`,
          ACCEPTED,
          () =>
            tolerate(
              () => encodeCell(text, type),
              () => decodeCell(text, type),
              () => encodeCell(text.slice(1), type),
            ),
        ];
      }
    }
  },
  *"1 MiB of wrappers"() {
    const texts = [
      " ",
      "\n",
      "0",
      "00 ",
      "0x",
      "A",
      "=",
      "%3D",
      "<?",
      "<!--",
      "0: 00\n",
      "*\n",
      "a: b\r\n",
      "1\r\na\r\n",
      "HTTP/1.1 100 Continue\r\n\r\n",
    ];
    for (const piece of texts) {
      for (const start of [
        "",
        "00000000: 0000  ",
        "HTTP/1.1 200 OK\r\n",
        "HTTP/1.1 200 OK\r\nA:b",
        "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n",
      ]) {
        yield [
          JSON.stringify(start + piece),
          ACCEPTED,
          () => tolerate(() => open(Buffer.from(`${start}${textFill(piece)}!`))),
        ];
      }
    }
    yield ["an indented C array", ACCEPTED, () => open(Buffer.from(`a[] = {${textFill(" ")}\n0x01};`))];
    yield ["gzip members", "LIMIT_EXCEEDED", () => open(fill(gzipSync("").toString("hex"))[1])];
    const dump = Buffer.from(`00000000  ${"01 ".repeat(16)}\n*\nfffffff0\n`);
    yield ["a hex dump that repeats a line", "LIMIT_EXCEEDED", () => open(dump)];
  },
  *"1 MiB of small frames and texture headers"() {
    const aliases = new TopicAliasTable();
    yield ["decodeFrames", ACCEPTED, () => [...decodeFrames(fill("0000000815007401")[1], { aliases })]];
    yield [
      "decodeTextMessages",
      ACCEPTED,
      () => {
        for (const _ of decodeTextMessages(fill("1c08")[1]));
      },
    ];
    yield ["findAtf", ACCEPTED, () => findAtf(fill("415446000000ff0300000fff8d0c0c0d")[1])];
  },
};

/** Runs each action, and lets one of our own errors pass for an answer. */
function tolerate(...actions: (() => unknown)[]): void {
  for (const action of actions) {
    try {
      action();
    } catch (error) {
      if (!/^(Opener|SqliteBlob)Error$/.test((error as Error).name)) throw error;
    }
  }
}
