// A require() inside a function is the one form that runtimes load late and synchronously, and that bundlers follow.
// An import would add these modules to the start-up of every program, though few ever meet a legacy character set.
module.exports = {
  singleByte: () => require("@exodus/bytes/single-byte.js"),
  multiByte: () => require("@exodus/bytes/multi-byte.js"),
};
