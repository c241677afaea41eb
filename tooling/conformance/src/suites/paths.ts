// Every path that the command or the inspector shows is one that `get` takes, and leads to the value that was shown.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { AmfError } from "@amfkit/amf";
import { type Json, parsePath } from "@amfkit/amf/document";
import { jsonIn, type OpenedFile } from "@amfkit/files";
import type { Content } from "@amfkit/files/formats";
import { differencesBetween, Item, pathText, Search } from "@amfkit/files/outline";
import { readable, samplesIn } from "../samples.ts";
import type { Suite } from "../suite.ts";

const FOLDERS = ["amf", "amfx", "atf", "faults", "flv", "har", "messaging", "rtmp"];
/** How many places of a file are cut or spoilt, to see what the error says. */
const FAULTS_PER_FILE = 12;
/** Enough of a large value to tell it from another. */
const COMPARED_LENGTH = 2000;

interface Sample {
  root: Item;
  /** The start of what `get` prints. */
  get(path: string): string;
}

export const cases: Suite = function* (corpus) {
  let previous: Sample | undefined;
  for (const file of FOLDERS.flatMap((folder) => samplesIn(corpus, folder))) {
    yield [
      file,
      async () => {
        const warned: string[] = [];
        const onWarning = ({ path }: { message: string; path?: string }): unknown => path && warned.push(path);
        const opened = await readable(readFileSync(join(corpus, file)), { onWarning });
        if (!opened) return;
        const sample = sampleOf(opened);
        checkTree(sample.root, sample);
        checkMatches(sample);
        if (previous) checkDifferences(previous, sample);
        for (const path of new Set([...warned, ...pathsOfErrors(opened)])) sample.get(path);
        previous = sample;
      },
    ];
  }
};

function sampleOf({ content, reader }: OpenedFile): Sample {
  const root = new Item(content.outline({ bare: true }).root);
  const read = reader.codec ? readOnce(content) : content;
  const get = (path: string): string => {
    let text = "";
    try {
      for (const piece of jsonIn(read, parsePath(path), { compact: true })) {
        text += piece;
        if (text.length > COMPARED_LENGTH) break;
      }
    } catch (error) {
      assert.fail(`get ${path}: ${error}`);
    }
    return text.trimEnd();
  };
  return { root, get };
}

/** A save has up to 50,000 paths, which is too many to decode it for each. */
function readOnce(content: Content): Content {
  const place = (content as Required<Content>).placeOf([]);
  const [values, document] = [place.values(), place.document()];
  return { ...content, placeOf: (path) => ({ ...place, path, values: () => values, document: () => document }) };
}

function checkTree(item: Item, sample: Sample): void {
  const { type, text } = item.node;
  // A lost body fails with its reason.
  if (type === "unreadable") return;
  const path = pathText(item.path);
  const printed = sample.get(path);
  if (type === "reference") assert.equal(sample.get(text as string), printed, `${path} refers to ${text}`);
  else checkValue(path, item.node, printed);
  // Of two members with one name, a path leads to the last.
  for (const child of item.children) if (item.childNamed(child.step) === child) checkTree(child, sample);
}

function checkValue(path: string, { type, text }: { type: string; text?: string }, printed: string): void {
  if (printed.length > COMPARED_LENGTH) return;
  const value = JSON.parse(printed);
  const said = `${path} is shown as ${type} ${text}, and get prints ${printed}`;
  if (type === "string") assert.equal(value, text ?? "", said);
  else if (type === "bytes") assert.equal(value.$bytes, text ?? "", said);
  else if (type === "boolean") assert.equal(String(value), text, said);
  else if (/^(number|integer|double)$/.test(type)) assert.equal(Number(value?.$number ?? value), Number(text), said);
  else if (type === "date") assert.equal(Date.parse(value), Date.parse(text as string), said);
}

/** The tree has shown all the others. */
function checkMatches(sample: Sample): void {
  const inByteArrays = new Search(sample.root, "").matches.filter(({ addresses }) => addresses.length > 1);
  for (const { path, value } of inByteArrays) checkValue(pathText(path), value, sample.get(pathText(path)));
}

function checkDifferences(first: Sample, second: Sample): void {
  for (const difference of differencesBetween(first.root, second.root)) {
    const path = pathText(difference.path);
    for (const [value, sample] of [
      [difference.first, first],
      [difference.second, second],
    ] as const) {
      if (value && value.type !== "unreadable") checkValue(path, value, sample.get(path));
    }
  }
}

/** Where reading fails if the file is cut, and where writing fails if a node of its document is spoilt. */
function* pathsOfErrors({ reader: { codec }, bytes }: OpenedFile): Generator<string> {
  if (!codec) return;
  const document = codec.toDocument(bytes, {});
  const leaves = leavesOf((document.data ?? document.value ?? document.values ?? document.messages) as Json);
  for (let fault = 1; fault <= FAULTS_PER_FILE; fault++) {
    const share = fault / (FAULTS_PER_FILE + 1);
    const cut = bytes.subarray(0, Math.floor(bytes.length * share));
    yield* pathOfError(() => codec.decode(cut, {}));
    yield* pathOfError(() => codec.toDocument(cut, {}));
    if (leaves.length === 0) continue;
    const [holder, key] = leaves[Math.floor(leaves.length * share)];
    const leaf = holder[key];
    holder[key] = { $date: "never" };
    const [path] = pathOfError(() => codec.fromDocument(document, {}));
    // The file itself has no date there.
    if (path !== undefined) yield path.replace(/\.\$date$/, "");
    holder[key] = leaf;
  }
}

/** The places of a document's plain values. */
function leavesOf(node: Json): [holder: Record<string, Json>, key: string][] {
  if (typeof node !== "object" || node === null) return [];
  return Object.entries(node).flatMap(([key, child]) => {
    if (typeof child === "object" && child !== null) return leavesOf(child);
    return key.startsWith("$") ? [] : [[node as Record<string, Json>, key]];
  });
}

function pathOfError(work: () => unknown): string[] {
  try {
    work();
    return [];
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    return error.path === undefined ? [] : [error.path];
  }
}
