// The labels in Adobe's "Supported character sets", the IANA registry and the WHATWG Encoding Standard.
// Unlike on the web, ASCII and the ISO 8859 sets mean themselves and not their Windows extensions.
import { UPPER_HALVES } from "./code-pages.ts";

/** Each set's name, and its other labels in the form that `keyOf` gives. */
const ALIASES: Record<string, string> = {
  "utf-8": "unicode11utf8 unicode20utf8 xunicode20utf8 cp65001",
  "utf-16": "unicode csunicode ucs2 iso10646ucs2",
  "utf-16le": "unicodefeff cp1200",
  "utf-16be": "unicodefffe cp1201",
  "us-ascii": "ascii us csascii ansix341968 ansix341986 cp367 ibm367 iso646us iso646irv isoir6",
  "iso-8859-1": "latin1 l1 csisolatin1 cp819 ibm819 isoir100",
  "iso-8859-2": "latin2 l2 csisolatin2 isoir101",
  "iso-8859-3": "latin3 l3 csisolatin3 isoir109",
  "iso-8859-4": "latin4 l4 csisolatin4 isoir110",
  "iso-8859-5": "cyrillic csisolatincyrillic isoir144",
  "iso-8859-6": "arabic csisolatinarabic ecma114 isoir127 asmo708 iso88596e iso88596i",
  "iso-8859-7": "greek greek8 csisolatingreek ecma118 elot928 isoir126",
  "iso-8859-8": "hebrew csisolatinhebrew isoir138 visual logical iso88598e iso88598i",
  "iso-8859-9": "latin5 l5 csisolatin5 isoir148",
  "iso-8859-10": "latin6 l6 csisolatin6 isoir157",
  "iso-8859-11": "",
  "iso-8859-13": "latin7 l7",
  "iso-8859-14": "latin8 l8",
  "iso-8859-15": "latin9 l9 csisolatin9",
  "iso-8859-16": "latin10 l10",
  "windows-874": "cp874 dos874 tis620",
  "windows-1250": "cp1250 xcp1250",
  "windows-1251": "cp1251 xcp1251",
  "windows-1252": "cp1252 xcp1252 xansi",
  "windows-1253": "cp1253 xcp1253",
  "windows-1254": "cp1254 xcp1254",
  "windows-1255": "cp1255 xcp1255",
  "windows-1256": "cp1256 xcp1256",
  "windows-1257": "cp1257 xcp1257",
  "windows-1258": "cp1258 xcp1258",
  "koi8-r": "koi koi8 cskoi8r",
  "koi8-u": "koi8ru",
  ibm866: "866 cp866 dos866 csibm866",
  macintosh: "mac macroman xmacroman csmacintosh",
  "x-mac-cyrillic": "xmacukrainian",
  shift_jis: "sjis xsjis csshiftjis mskanji ms932 cp932 xmscp932 windows31j cswindows31j",
  "euc-jp": "xeuc xeucjp cseucpkdfmtjapanese extendedunixcodepackedformatforjapanese",
  "iso-2022-jp": "csiso2022jp",
  gbk: "gb2312 cngb chinese csgb2312 csgb231280 csiso58gb231280 gb231280 isoir58 euccn xeuccn xgbk cp936 ms936",
  gb18030: "",
  big5: "cnbig5 csbig5 xxbig5 big5hkscs cp950",
  "euc-kr": "cseuckr korean ksc5601 ksc56011987 ksc56011989 csksc56011987 isoir149 cp949 windows949 uhc",
};

/** The name of every character set. */
export function charsetNames(): string[] {
  return [...Object.keys(ALIASES), ...Object.keys(UPPER_HALVES)];
}

let names: Map<string, string> | undefined;

/** Case and punctuation vary between writers, and IANA appends a year to some names. */
function keyOf(label: string): string {
  return label.toLowerCase().replace(/:\d{4}$|[-_.\s]/g, "");
}

function listNames(): Map<string, string> {
  const list = new Map<string, string>();
  for (const name of charsetNames()) {
    list.set(keyOf(name), name);
    const aliases = ALIASES[name] ?? (name.startsWith("ibm") ? name.replace(/ibm(.*)/, "$1 cp$1 dos$1") : "");
    for (const alias of aliases.split(" ")) if (alias) list.set(alias, name);
  }
  return list;
}

/** The name of the character set that `label` stands for, if we have it. */
export function charsetNamed(label: string): string | undefined {
  names ??= listNames();
  return names.get(label) ?? names.get(keyOf(label));
}
