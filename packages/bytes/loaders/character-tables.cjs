// A require() inside a function is the one form that runtimes load late and synchronously, and that bundlers follow.
// An import would add these modules to the start-up of every program, though few ever meet a legacy character set.
module.exports = {
  singleByte: (charset, bytes) => require("@exodus/bytes/single-byte.js").createSinglebyteDecoder(charset, true)(bytes),
  multiByte: (charset, bytes) => require("@exodus/bytes/multi-byte.js").createMultibyteDecoder(charset, true)(bytes),
};
