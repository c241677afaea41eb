// An archive of saves, as Ruffle exports them; of a HAR and its bodies, as Playwright records them; or of Fiddler's sessions.

import type { Format } from "../../core/format.ts";
import type { Group } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import { OpenerError } from "../../opener/error.ts";
import { CHARLES } from "../../opener/tool-files.ts";
import { containerContent } from "../container/content.ts";
import { readHar } from "../har/entries.ts";
import { isFiddlerArchive, readFiddlerArchive } from "../har/fiddler.ts";
import { savesGroup } from "../saves/saves.ts";
import { readArchive } from "./archive.ts";

/** macOS adds a twin of each file, which holds only its attributes. */
const ATTRIBUTES = /(^|\/)(__MACOSX\/|\._)/;
/** Charles 5 saves a session as a ZIP (.chlz), with such a file for each request. */
const CHARLES_ENTRY = /^\d+-meta\.json$/;

export const format: Format = {
  read: (bytes, options) => containerContent(bytes, () => membersOf(bytes, options), options),
};

function membersOf(zip: Uint8Array, options: FileOptions): Group {
  const archive = readArchive(zip, options);
  if (isFiddlerArchive(archive)) return readFiddlerArchive(archive, options);
  const files = [...archive.files].filter(([name]) => !ATTRIBUTES.test(name));
  const hars = files.filter(([name]) => /\.har$/i.test(name));
  const saves = files.filter(([name]) => /\.sol$/i.test(name));
  if (hars.length === 0 && saves.length > 0) {
    const stored = saves.map(([name, bytes]) => {
      const replace = (edited: Uint8Array): Uint8Array => archive.with(new Map([[name, edited]]));
      return { name, bytes, replace, caveat: archive.caveat };
    });
    return savesGroup(stored, options);
  }
  if (files.some(([name]) => CHARLES_ENTRY.test(name))) throw new OpenerError("UNKNOWN_FORMAT", CHARLES);
  if (hars.length !== 1 || saves.length > 0) {
    const content = hars.length === 0 ? "no .sol and no .har file" : `${hars[0][0]} and other captures or saves`;
    throw new OpenerError("UNKNOWN_FORMAT", `The input is a ZIP archive with ${content}. Unpack it first.`);
  }
  const [[name, har]] = hars;
  return readHar(har, options, { archive, name });
}
