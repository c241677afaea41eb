// Loaded before the command under Wine. Wine 8 lacks the socket option TCP_KEEPALIVE, and every fetch() fails on it.
require("node:net").Socket.prototype.setKeepAlive = function () {
  return this;
};
