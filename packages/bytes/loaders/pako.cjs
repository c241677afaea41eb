// Loaded on first use, as in character-tables.cjs. It is a file of its own so that a bundle can keep one of the two.
module.exports = () => require("pako");
