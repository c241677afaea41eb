// Names for common binary files. Loading the library takes 5 ms, so only a file that is being refused loads this.
import { filetypename } from "magic-bytes.js";

/**
 * The types of magic-bytes.js that are worth naming. The others are rare, or have a signature such as one zero byte.
 * Some signatures are also the start of damaged AMF, so those have a second test.
 */
const SIGNED_FILES: [types: string, name: string, confirms?: (bytes: Uint8Array) => boolean][] = [
  ["png", "a PNG image"],
  ["jpg", "a JPEG image"],
  ["gif", "a GIF image"],
  ["webp", "a WebP image"],
  ["bmp", "a BMP image"],
  ["tif tiff cr2", "a TIFF image"],
  ["psd", "a Photoshop image"],
  ["avif heif", "an AVIF or HEIF image", startsWithZero],
  // The high byte of the number of images.
  ["ico", "a Windows icon", (bytes) => bytes[5] === 0],
  // A packet of version 1 has the first letter of its target here.
  ["ttf", "a TrueType font", (bytes) => bytes[8] === 0],
  ["otf", "an OpenType font"],
  ["woff woff2", "a web font"],
  ["mp4 mov", "an MP4 or QuickTime file", startsWithZero],
  ["mkv", "a Matroska or WebM video"],
  ["avi", "an AVI video"],
  ["asf", "a Windows Media file"],
  ["mp3", "MP3 audio"],
  ["aac", "AAC audio"],
  ["wav", "WAV audio"],
  ["flac", "FLAC audio"],
  ["ogx ogg oga ogv ogm spx", "an Ogg media file"],
  ["mid", "a MIDI file"],
  ["pdf", "a PDF document"],
  ["doc", "a Microsoft Office document or installer"],
  ["tar", "a tar archive"],
  ["7z", "a 7-Zip archive"],
  ["rar", "a RAR archive"],
  ["cab", "a cabinet archive"],
  ["deb", "an ar archive, such as a Debian package or a static library"],
  ["rpm", "an RPM package"],
  ["xz", "data compressed with xz"],
  ["bz2", "data compressed with bzip2"],
  ["ELF", "an ELF program or library"],
  ["exe", "a Windows program or library"],
  ["wasm", "a WebAssembly module"],
  // The library also gives this type to byte-order marks.
  ["class", "a Java class or a macOS program", ([first]) => first >= 0xca && first <= 0xcf],
];

/** What a binary file is, as in "a PNG image". */
export function nameBySignature(bytes: Uint8Array): string | undefined {
  const found = filetypename(bytes);
  return SIGNED_FILES.find(
    ([types, , confirms]) => found.some((type) => types.split(" ").includes(type)) && (confirms?.(bytes) ?? true),
  )?.[1];
}

/** These files open with the length of a box, and have their signature at byte 4, where AMF3 has its first name. */
function startsWithZero([first]: Uint8Array): boolean {
  return first === 0;
}
