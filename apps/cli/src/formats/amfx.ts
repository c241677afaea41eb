import { classNameOf } from "@amfkit/amf";
import { type Kind, kindOf } from "@amfkit/amf/codec";
import { formatPath, type PathStep } from "@amfkit/amf/document";
import { decodeAmfx } from "@amfkit/amfx";
import { toHex } from "@amfkit/bytes/core";
import type { AmfOptions } from "../amf-options.ts";
import { reader as amf } from "./amf.ts";
import type { FormatReader, OutlineNode } from "./reader.ts";

const STEPS_IN_NAME = 3;
const TYPE_NAMES: Partial<Record<Kind, string>> = { ecmaArray: "ECMA array", xml: "XML", xmlDocument: "XML document" };

export const reader: FormatReader = {
  decode: amf.decode,
  outline({ bytes, options }) {
    const { version, headers, messages } = decodeAmfx(bytes, options);
    const root = outlineOf({ headers, messages }, options);
    return { root: { ...root, type: "AMFX", text: `version ${version}` }, isText: true };
  },
};

function outlineOf(root: object, options: AmfOptions): OutlineNode {
  const names = new Map<object, string>();
  const steps: PathStep[] = [];
  const visit = (value: unknown): OutlineNode => {
    const node = (type: string, text?: string, entries: [PathStep, unknown][] = []): OutlineNode => {
      const children = entries.map(([step, child]) => {
        steps.push(step);
        const childNode = visit(child);
        steps.pop();
        return childNode;
      });
      return { key: steps.at(-1), type, text, start: 0, end: 0, fields: [], children };
    };
    if (value === null || value === undefined) return node(String(value));
    if (typeof value !== "object") return node(typeof value, Object.is(value, -0) ? "-0" : String(value));
    if (names.has(value)) return node("reference", names.get(value));
    names.set(value, formatPath(steps.slice(-STEPS_IN_NAME)));
    const kind = kindOf(value);
    const type = TYPE_NAMES[kind] ?? kind;
    if (kind === "date") return node(type, (value as Date).toJSON() ?? "NaN");
    if (kind === "bytes") return node(type, toHex(value as Uint8Array));
    if (kind === "xml" || kind === "xmlDocument") return node(type, String(value));
    return node(type, classNameOf(value, options), entriesOf(value));
  };
  return visit(root);
}

function entriesOf(value: object): [PathStep, unknown][] {
  if (!(value instanceof Map)) {
    const isList = Array.isArray(value) || ArrayBuffer.isView(value);
    return Object.entries(value).map(([key, item], index) => [isList && key === String(index) ? index : key, item]);
  }
  return [...value].flatMap(([key, item], index): [PathStep, unknown][] => {
    if (typeof key === "string") return [[key, item]];
    return [
      [`$key${index}`, key],
      [`$value${index}`, item],
    ];
  });
}
