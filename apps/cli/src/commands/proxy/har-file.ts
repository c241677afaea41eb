// A HAR that grows, and is valid JSON after every write: each write replaces the closing brackets and ends with new ones.
import { closeSync, ftruncateSync, writeSync } from "node:fs";
import { version } from "../../../package.json";
import { cannot, codeOf, Failure } from "../../failure.ts";
import { createPrivateFile } from "../../io/private-file.ts";
import { Spool } from "./spool.ts";

const START = `{"log":{"version":"1.2","creator":${JSON.stringify({ name: "amfkit", version })},"entries":[`;
const END = "\n]}}\n";
/** An entry that is longer than this goes out in several writes. */
const LONGEST_WRITE = 1 << 20;
/** The placeholder for a body in an entry's JSON. It cannot occur in a header, because it contains a zero byte. */
const BODY = "\0body";
const BODY_IN_JSON = /(?<=[^\\]")\\u0000body/;

export class HarFile {
  readonly path: string;
  readonly isPrivate: boolean;
  entryCount = 0;
  readonly #descriptor: number;
  /** Where the closing brackets start. */
  #position = 0;
  #length = 0;

  constructor(path: string) {
    this.path = path;
    try {
      ({ descriptor: this.#descriptor, isPrivate: this.isPrivate } = createPrivateFile(path));
      this.#write(START, END);
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw cannot(`write ${path}`, error);
      throw new Failure(`${path} exists, and a recording is never replaced. Remove it, or name another file.`);
    }
  }

  /** Adds an entry on a line of its own, with each `Spool` in it as base64. If that fails, the file is as before. */
  append(entry: object): void {
    const bodies: Spool[] = [];
    const json = JSON.stringify(entry, (_, value) => (value instanceof Spool && bodies.push(value) ? BODY : value));
    const around = json.split(BODY_IN_JSON);
    const start = this.#position;
    try {
      let text = `${this.entryCount > 0 ? "," : ""}\n${around[0]}`;
      for (const [index, body] of bodies.entries()) {
        const rest = around.slice(index + 1).join("");
        for (const piece of body.pieces()) {
          text += piece.toString("base64");
          if (text.length < LONGEST_WRITE) continue;
          this.#write(text, `${rest.slice(0, -1)},"_unfinished":true}${END}`);
          text = "";
        }
        text += around[index + 1];
      }
      this.#write(text, END);
      this.entryCount++;
    } catch (error) {
      this.#position = start;
      this.#length = start + END.length;
      ftruncateSync(this.#descriptor, this.#length);
      this.#write("", END);
      throw error;
    }
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  /**
   * Writes `text` and then `closing`, which the next write overwrites. Spaces cover the rest of an earlier, longer
   * closing.
   */
  #write(text: string, closing: string): void {
    const content = Buffer.from(text + closing);
    const bytes = Buffer.alloc(Math.max(content.length, this.#length - this.#position), " ");
    content.copy(bytes);
    for (let at = 0; at < bytes.length; ) {
      at += writeSync(this.#descriptor, bytes, at, bytes.length - at, this.#position + at);
    }
    this.#length = this.#position + bytes.length;
    this.#position += Buffer.byteLength(text);
  }
}
