import { isInstance, KIND } from "./brands.ts";

/** XML as text. It is never parsed, and need not be a well-formed document. */
abstract class XmlText {
  text: string;

  constructor(text = "") {
    this.text = text;
  }

  toString(): string {
    return this.text;
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is a subclass
    return isInstance(value, this);
  }
}

/**
 * An E4X `XML` value, held as unparsed text.
 * @example
 * ```ts
 * import { decode, encode, Xml } from "@amfkit/amf";
 *
 * const xml = decode<Xml>(encode(new Xml("<level id='3'/>")));
 * console.log(xml.text); // => <level id='3'/>
 * ```
 */
export class Xml extends XmlText {
  /** @internal */
  get [KIND](): string {
    return "xml";
  }
}

/**
 * A `flash.xml.XMLDocument`, held as unparsed text. It is the XML type of ActionScript 2 and of AMF0.
 * @example
 * ```ts
 * import { decode, encode, XmlDocument } from "@amfkit/amf";
 *
 * const bytes = encode(new XmlDocument("<level/>"), { version: 0 });
 * console.log(decode<XmlDocument>(bytes, { version: 0 }).text); // => <level/>
 * ```
 */
export class XmlDocument extends XmlText {
  /** @internal */
  get [KIND](): string {
    return "xmlDocument";
  }
}
