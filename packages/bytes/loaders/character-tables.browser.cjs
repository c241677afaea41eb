// Every browser has the Encoding Standard's tables behind its TextDecoder, so a browser bundle need not carry them.
// The "imports" of package.json choose this file. Node's TextDecoder has other tables, and cannot be used like this.
const decode = (charset, bytes) => new TextDecoder(charset).decode(bytes);

module.exports = { singleByte: decode, multiByte: decode };
