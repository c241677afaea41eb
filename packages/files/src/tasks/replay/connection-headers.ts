// The gateway of @amfkit/remoting has its own list in upstream/session.ts, because it cannot import this package.

/** The hop-by-hop headers of RFC 9110, section 7.6.1, along with Host and Expect. */
const CONNECTION_HEADER = /^(proxy-|(connection|keep-alive|te|trailer|transfer-encoding|upgrade|expect|host)$)/i;

/** True for an HTTP header that applies to one connection only, so that neither a proxy nor a replay passes it on. */
export function isConnectionHeader(name: string): boolean {
  return CONNECTION_HEADER.test(name);
}
