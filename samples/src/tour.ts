// What `npm start` shows: the library reading and editing a save.
import { mkdirSync, writeFileSync } from "node:fs";
import { classNameOf, decodeSol } from "@amfkit/amf";
import { fromDocument, setAt, toDocument } from "@amfkit/amf/document";
import { sampleSave, sampleValue } from "./amf.ts";

const bytes = sampleSave();
const { name, version, data } = decodeSol(bytes);
console.log(`decodeSol() of a ${bytes.length}-byte AMF${version} save named "${name}":\n`);
console.dir(data, { depth: 4 });
console.log(`\nThe player is a ${classNameOf(data.player)}.`);

const document = toDocument(bytes);
setAt(document, "player.coins", 9999);
const changed = fromDocument(document).filter((byte, index) => byte !== bytes[index]).length;
console.log(`Setting player.coins through its exact JSON document changes ${changed} of ${bytes.length} bytes.`);

const folder = new URL("../out/", import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL("save.sol", folder), bytes);
writeFileSync(new URL("value.amf", folder), sampleValue());
console.log("\nTry the command on it:\n  npm run -s amfkit -- inspect samples/out/save.sol");
