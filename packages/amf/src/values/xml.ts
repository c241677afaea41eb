import { isInstance, KIND } from "./brands.ts";

/** An E4X `XML` value. Its text is never parsed, and need not be a well-formed document. */
export class Xml {
  text: string;

  constructor(text = "") {
    this.text = text;
  }

  toString(): string {
    return this.text;
  }

  /** @internal */
  get [KIND](): string {
    return "xml";
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isInstance(value, this);
  }
}

/** A `flash.xml.XMLDocument`, the XML of ActionScript 2 and of AMF0. Its text is never parsed. */
export class XmlDocument {
  text: string;

  constructor(text = "") {
    this.text = text;
  }

  toString(): string {
    return this.text;
  }

  /** @internal */
  get [KIND](): string {
    return "xmlDocument";
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isInstance(value, this);
  }
}
