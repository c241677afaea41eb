import { AmfError } from "@amfkit/amf";
import type { ClassDefinition } from "@amfkit/amf/codec";
import type { AmfxOptions } from "../options.ts";
import { dataKeysOf, type Shape } from "../write/shapes.ts";
import { ValueWriter } from "../write/value-writer.ts";
import { checkCharacters } from "../xml/escape.ts";
import { isDomNode, serializeNode } from "./dom.ts";

/**
 * Text that would not survive in CDATA: `]]>` ends the section, parsers change a CR, and AMFX readers rewrite `]]&gt;`.
 */
const UNFIT_FOR_CDATA = /\]\](>|&gt;)|\r/;

/** Writes as Ext JS does: no references, a space in empty tags, `$flexType`, DOM nodes, and XML in CDATA. */
export class ExtWriter extends ValueWriter {
  protected override readonly emptyTagEnd = " />";

  constructor(options: AmfxOptions) {
    super({ ...options, references: false, arrayProperties: true });
  }

  protected override writeObject(value: object): void {
    if (isDomNode(value)) this.writeXml(serializeNode(value));
    else super.writeObject(value);
  }

  protected override writeXml(text: string): void {
    if (UNFIT_FOR_CDATA.test(text)) super.writeXml(text);
    else this.output.add(`<xml><![CDATA[${checkCharacters(text)}]]></xml>`);
  }

  protected override shapeOf(object: object, definition: ClassDefinition | undefined): Shape {
    if (!("$flexType" in object)) return super.shapeOf(object, definition);
    const className = object.$flexType ?? "";
    if (typeof className !== "string") throw new AmfError("UNSUPPORTED_VALUE", "$flexType is not a string");
    const names = dataKeysOf(object).filter((key) => key !== "$flexType");
    return { names, className, isDynamicClass: false };
  }
}
