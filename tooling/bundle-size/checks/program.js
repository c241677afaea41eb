// A user's program, for each bundler to build.
import { decode, registerClassAlias } from "@amfkit/amf";
import { ByteArray } from "@amfkit/bytes";

const array = new ByteArray();
array.writeMultiByte("次", "shift-jis");
array.writeMultiByte("갂", "euc-kr");
array.writeMultiByte("€", "windows-1252");
array.compress();
array.uncompress();

class Point {}
registerClassAlias("P", Point);

globalThis.result = {
  bytes: [...array.toUint8Array()],
  text: array.readMultiByte(2, "shift-jis") + array.readMultiByte(2, "euc-kr") + array.readMultiByte(1, "windows-1252"),
  isPoint: decode(Uint8Array.of(0x0a, 0x03, 0x03, 0x50)) instanceof Point,
};
