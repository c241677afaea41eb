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

/** An E4X `XML` value. */
export class Xml extends XmlText {
  /** @internal */
  get [KIND](): string {
    return "xml";
  }
}

/** A `flash.xml.XMLDocument`, the XML of ActionScript 2 and of AMF0. */
export class XmlDocument extends XmlText {
  /** @internal */
  get [KIND](): string {
    return "xmlDocument";
  }
}
