// A pull scanner for the XML that AMFX needs: elements that hold either elements or text, and no DTD.
// It is our own because strict tokenizers refuse what BlazeDS writes, and lenient ones also pass damaged text.
import { AmfError } from "@amfkit/amf";
import { quote } from "@amfkit/amf/codec";
import { BOM } from "./position.ts";
import { resolveReference } from "./references.ts";
import { replaceSpace, TextBuilder } from "./text-builder.ts";

const SPACE = 0x20;
const BANG = 0x21;
const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;
const SLASH = 0x2f;
const COLON = 0x3a;
const LESS = 0x3c;
const EQUALS = 0x3d;
const GREATER = 0x3e;
const QUESTION = 0x3f;

const CDATA_START = "<![CDATA[";
const CDATA_END = "]]>";
const LINE_END = /\r\n?/g;
const ATTRIBUTE_SPACE = /\r\n?|[\n\t]/g;
const SPECIAL_IN_ATTRIBUTE = /[&<\r\n\t]/;

function isSpace(code: number): boolean {
  return code === SPACE || code === 0x0a || code === 0x09 || code === 0x0d;
}

/** Letters, digits, `-`, `.`, `:`, `_` and all beyond ASCII. False for the NaN past the end of the text. */
function isNameCode(code: number): boolean {
  if (code >= 0x61) return code <= 0x7a || code >= 0x80;
  return code >= 0x41 ? code <= 0x5a || code === 0x5f : code >= 0x2d && code <= COLON && code !== SLASH;
}

export class XmlScanner {
  readonly text: string;
  /** The index of the next character to read. */
  position: number;
  /** Where the latest tag starts, or where a fault was found. */
  mark = 0;
  /** The name in the latest start tag, without its prefix. */
  name = "";
  /** The names of the open elements, as written. An empty-element tag is never among them. */
  readonly #open: string[] = [];
  #isEmptyTag = false;
  /** The latest start tag's attributes, as name, value, name, value. */
  readonly #attributes: string[] = [];
  #attributesEnd = 0;
  /** There is no `&` or CR between `position` and this index, so text in that range needs no unescaping. */
  #plainUntil = 0;
  readonly #special = /[&\r]/g;

  constructor(text: string) {
    this.text = text;
    this.position = text.startsWith(BOM) ? 1 : 0;
  }

  /** Enters the root element. */
  enterRoot(): void {
    this.#skipToTag();
    this.#readStartTag();
  }

  /** Checks that only comments and white space follow the root element. */
  finish(): void {
    this.#skipMisc();
    if (this.position === this.text.length) return;
    this.mark = this.position;
    throw new AmfError("TRAILING_BYTES", `${this.#excerpt(this.position)} follows the end of the document`);
  }

  /** Enters the current element's next child, or else leaves the current element and returns false. */
  nextChild(): boolean {
    if (this.#isEmptyTag) {
      this.#isEmptyTag = false;
      return false;
    }
    this.#skipToTag();
    if (this.text.charCodeAt(this.position + 1) === SLASH) {
      this.#readEndTag();
      return false;
    }
    this.#readStartTag();
    return true;
  }

  /** An attribute of the latest start tag. */
  attribute(name: string): string | undefined {
    let value: string | undefined;
    for (let index = 0; index < this.#attributesEnd; index += 2) {
      if (this.#attributes[index] !== name) continue;
      if (value !== undefined) throw this.#malformed(this.mark, `The attribute "${name}" is given twice`);
      value = this.#attributes[index + 1];
    }
    return value;
  }

  /** Reads the current element's text and leaves the element. Each CDATA section goes through `fromCdata`. */
  readText(fromCdata?: (section: string) => string): string {
    if (this.#isEmptyTag) {
      this.#isEmptyTag = false;
      return "";
    }
    const { mark } = this;
    let content = this.#readCharacters();
    if (this.text.charCodeAt(this.position + 1) !== SLASH) content += this.#readMixedText(fromCdata);
    this.#readEndTag();
    this.mark = mark;
    return content;
  }

  #readMixedText(fromCdata?: (section: string) => string): string {
    const { text } = this;
    const content = new TextBuilder();
    while (text.charCodeAt(this.position + 1) !== SLASH) {
      const start = this.position;
      if (text.startsWith(CDATA_START, start)) {
        this.#skipPast(CDATA_END, start + CDATA_START.length);
        const section = text.slice(start + CDATA_START.length, this.position - CDATA_END.length);
        const normalized = replaceSpace(section, LINE_END, "\n");
        content.add(fromCdata ? fromCdata(normalized) : normalized);
      } else if (!this.#skipRemark()) {
        throw this.#unexpected(start, "text, with any < written as &lt;");
      }
      content.add(this.#readCharacters());
    }
    return content.finish();
  }

  /** Reads up to the next `<`. A bare `]]>` passes, because BlazeDS writes it. */
  #readCharacters(): string {
    const { text, position } = this;
    const end = text.indexOf("<", position);
    if (end < 0) throw this.#truncated();
    this.position = end;
    if (this.#plainUntil < position) {
      this.#special.lastIndex = position;
      this.#plainUntil = this.#special.exec(text)?.index ?? text.length;
    }
    const raw = text.slice(position, end);
    return end <= this.#plainUntil ? raw : this.#unescape(raw, position, LINE_END, "\n");
  }

  /** Resolves the references in `raw`, which starts at `offset`, and normalises the white space between them. */
  #unescape(raw: string, offset: number, space: RegExp, normal: string): string {
    const result = new TextBuilder();
    let from = 0;
    for (let at = raw.indexOf("&"); at >= 0; at = raw.indexOf("&", from)) {
      const end = raw.indexOf(";", at);
      const resolved = end < 0 ? undefined : resolveReference(raw.slice(at + 1, end));
      if (resolved === undefined) {
        const problem = `${this.#excerpt(offset + at)} is not a character reference or one of XML's five entities`;
        throw this.#malformed(offset + at, problem, "Write an ampersand as &amp;.");
      }
      if (at > from) result.add(replaceSpace(raw.slice(from, at), space, normal));
      result.add(resolved);
      from = end + 1;
    }
    result.add(replaceSpace(raw.slice(from), space, normal));
    return result.finish();
  }

  #skipToTag(): void {
    const { text, position } = this;
    const next = text.charCodeAt(position + 1);
    if (text.charCodeAt(position) === LESS && next !== BANG && next !== QUESTION) return;
    this.#skipMisc();
    if (text.charCodeAt(this.position) !== LESS) throw this.#unexpected(this.position, "a tag");
  }

  #skipMisc(): void {
    do this.position = this.#afterSpace(this.position);
    while (this.#skipRemark());
  }

  /** Moves past a comment or a processing instruction, such as the XML declaration, if one is next. */
  #skipRemark(): boolean {
    const { text, position } = this;
    if (text.startsWith("<!--", position)) this.#skipPast("-->", position + 4);
    else if (text.startsWith("<?", position)) this.#skipPast("?>", position + 2);
    else return false;
    return true;
  }

  #skipPast(terminator: string, from: number): void {
    const index = this.text.indexOf(terminator, from);
    if (index < 0) throw this.#truncated();
    this.position = index + terminator.length;
  }

  #afterSpace(from: number): number {
    let at = from;
    while (isSpace(this.text.charCodeAt(at))) at++;
    return at;
  }

  #readStartTag(): void {
    const { text } = this;
    this.mark = this.position;
    const start = this.position + 1;
    let localStart = start;
    let at = start;
    for (let code = text.charCodeAt(at); isNameCode(code); code = text.charCodeAt(++at)) {
      if (code === COLON) localStart = at + 1;
    }
    if (at === localStart) throw this.#notATag();
    const written = text.slice(start, at);
    this.name = localStart === start ? written : text.slice(localStart, at);
    this.#attributesEnd = 0;
    if (isSpace(text.charCodeAt(at))) at = this.#readAttributes(at, text.slice(start, localStart));
    this.#isEmptyTag = text.charCodeAt(at) === SLASH;
    if (this.#isEmptyTag) at++;
    else this.#open.push(written);
    if (text.charCodeAt(at) !== GREATER) throw this.#unexpected(at, "the end of the tag");
    this.position = at + 1;
  }

  /** Returns the index after the attributes. An attribute may repeat its element's `prefix`. */
  #readAttributes(from: number, prefix: string): number {
    const { text } = this;
    let at = this.#afterSpace(from);
    while (isNameCode(text.charCodeAt(at))) {
      const start = at;
      while (isNameCode(text.charCodeAt(at))) at++;
      const name = text.slice(start, at);
      at = this.#afterSpace(at);
      if (text.charCodeAt(at) !== EQUALS) throw this.#unexpected(at, `"=" after the attribute ${quote(name)}`);
      at = this.#afterSpace(at + 1);
      const delimiter = text.charCodeAt(at);
      if (delimiter !== DOUBLE_QUOTE && delimiter !== SINGLE_QUOTE) throw this.#unexpected(at, "a quoted value");
      const end = text.indexOf(text[at], at + 1);
      if (end < 0) throw this.#truncated();
      this.#attributes[this.#attributesEnd++] = prefix && name.startsWith(prefix) ? name.slice(prefix.length) : name;
      this.#attributes[this.#attributesEnd++] = this.#attributeValue(at + 1, end);
      at = this.#afterSpace(end + 1);
    }
    return at;
  }

  #attributeValue(start: number, end: number): string {
    const raw = this.text.slice(start, end);
    if (!SPECIAL_IN_ATTRIBUTE.test(raw)) return raw;
    if (raw.includes("<")) throw this.#unexpected(start + raw.indexOf("<"), "the attribute's closing quote");
    return this.#unescape(raw, start, ATTRIBUTE_SPACE, " ");
  }

  #readEndTag(): void {
    const { text, position } = this;
    const name = this.#open[this.#open.length - 1];
    const end = this.#afterSpace(position + 2 + name.length);
    if (text.charCodeAt(end) !== GREATER || !text.startsWith(name, position + 2)) {
      throw this.#unexpected(position, `the end tag of ${quote(name)}`);
    }
    this.#open.pop();
    this.mark = position;
    this.position = end + 1;
  }

  #notATag(): AmfError {
    const { text, position } = this;
    if (text.slice(position, position + 9).toUpperCase() !== "<!DOCTYPE") return this.#unexpected(position, "a tag");
    return this.#malformed(position, "A DOCTYPE is not allowed in AMFX", "Remove it, if this is AMFX at all.");
  }

  #unexpected(at: number, expected: string): AmfError {
    // With no tag end to come, what looks wrong is only unfinished.
    const hasBegun = this.#open.length > 0 || at === this.text.length || this.text[this.position] === "<";
    if (hasBegun && !this.text.includes(">", at)) return this.#truncated();
    return this.#malformed(at, `Expected ${expected}, but found ${this.#excerpt(at)}`);
  }

  #malformed(at: number, problem: string, advice?: string): AmfError {
    this.mark = at;
    return new AmfError("MALFORMED", problem, { advice });
  }

  #truncated(): AmfError {
    this.mark = this.text.length;
    const inside = this.#open.at(-1);
    return new AmfError("TRUNCATED", `The text ends early${inside ? `, inside the element ${quote(inside)}` : ""}`);
  }

  #excerpt(at: number): string {
    return quote(this.text.slice(at, at + 16));
  }
}
