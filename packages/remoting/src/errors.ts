/** Why a call failed. The codes are stable; the wording of messages is not. */
export type RemotingErrorCode =
  | "FAULT"
  | "BAD_REQUEST"
  | "NETWORK"
  | "TIMEOUT"
  | "HTTP_STATUS"
  | "REDIRECTED"
  | "NOT_AMF"
  | "BAD_REPLY"
  | "LIMIT_EXCEEDED"
  | "SUBSCRIPTION_ENDED";

const BRAND = /* @__PURE__ */ Symbol.for("amfkit.RemotingError");

/**
 * Any failure of a remote call. `instanceof` also recognises errors from another copy of this package.
 *
 * If one call of a batch throws, AMFPHP answers no other call. Those fail with `BAD_REPLY`, and the fault is their
 * `cause`.
 */
export class RemotingError extends Error {
  override name = "RemotingError";
  readonly code: RemotingErrorCode;
  /** The HTTP status, for `HTTP_STATUS`, `REDIRECTED` and `NOT_AMF`. */
  readonly status: number | undefined;
  /** The client's option that the message advises to change, if there is one. */
  readonly option?: string;

  constructor(
    code: RemotingErrorCode,
    message: string,
    details: { status?: number; option?: string; cause?: unknown } = {},
  ) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    Object.defineProperty(this, BRAND, { value: true });
    this.code = code;
    this.status = details.status;
    this.option = details.option;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: a subclass must keep the ordinary test
    if (this !== RemotingError && this !== RemotingFault)
      return Function.prototype[Symbol.hasInstance].call(this, value);
    if (typeof value !== "object" || value === null || !(BRAND in value)) return false;
    return this === RemotingError || "faultCode" in value;
    // biome-ignore-end lint/complexity/noThisInStatic: see above
  }
}

/** The fields of a {@link RemotingFault} other than its text. */
export interface FaultDetails {
  /** Default `Server.Processing`. */
  faultCode?: string;
  faultDetail?: string;
  rootCause?: unknown;
  extendedData?: unknown;
}

/**
 * A server's answer that a call failed. The client throws it, and a gateway's service throws it to send a fault.
 *
 * @example
 * ```ts
 * import { createGateway, RemotingClient, RemotingFault } from "@amfkit/remoting";
 *
 * function buy(): never {
 *   throw new RemotingFault("Sold out", { faultCode: "Shop.SoldOut" });
 * }
 * const gateway = createGateway({ services: { shop: { buy } } });
 * const client = new RemotingClient("http://localhost/amf", { fetch: (url, init) => gateway(new Request(url, init)) });
 * const error = await client.call("shop", "buy").catch((thrown) => thrown);
 * console.log(error instanceof RemotingFault && error.faultCode); // => Shop.SoldOut
 * ```
 */
export class RemotingFault extends RemotingError {
  override name = "RemotingFault";
  /** Such as `Server.Processing` or `Client.Authentication`. */
  readonly faultCode: string;
  /** The server's text, which is also the `message`. */
  readonly faultString: string;
  readonly faultDetail: string | undefined;
  /** From BlazeDS, the Java exception. */
  readonly rootCause: unknown;
  readonly extendedData: unknown;
  /** On a fault that the client received: the whole value that the server sent. */
  declare readonly reply?: unknown;

  constructor(faultString: string, details: FaultDetails = {}) {
    super("FAULT", faultString);
    this.faultCode = details.faultCode ?? "Server.Processing";
    this.faultString = faultString;
    this.faultDetail = details.faultDetail;
    this.rootCause = details.rootCause;
    this.extendedData = details.extendedData;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
