/** The samples on offer. The worker makes their bytes. */
export const SAMPLES = [
  { name: "lighthouse.sol", title: "Saved game", detail: "A .sol with classes, a date and a shared item" },
  { name: "request.amf", title: "Flex call", detail: "A remoting packet with a credentials header" },
  { name: "reply.amfx", title: "AMFX", detail: "A server's reply as XML, with a collection" },
  { name: "types.amf3", title: "Every AMF3 type", detail: "Vectors, a dictionary, XML and a cycle" },
  { name: "connect.amf0", title: "RTMP command", detail: "Three AMF0 values in a row" },
  { name: "damaged.sol", title: "Damaged save", detail: "What can be read, and where it stops" },
  { name: "ball.atf", title: "Texture", detail: "An ATF sprite in four codecs" },
  { name: "cube.atf", title: "Cube map", detail: "An ATF with six faces" },
  { name: "prices.bin", title: "Diffusion capture", detail: "A handshake, a topic load and its deltas" },
  { name: "film.flv", title: "FLV video", detail: "Metadata, a keyframe index and a cue point" },
  { name: "publish.bin", title: "RTMP capture", detail: "A handshake, commands and media in chunks" },
] as const;

export type SampleName = (typeof SAMPLES)[number]["name"];
