declare const load: {
  singleByte(): typeof import("@exodus/bytes/single-byte.js");
  multiByte(): typeof import("@exodus/bytes/multi-byte.js");
};
export = load;
