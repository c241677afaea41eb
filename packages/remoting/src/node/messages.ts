// Node's request and response types are declared here, so that the package's types do not need @types/node.

/** The members that the handler uses of node:http's `IncomingMessage`, including those that Express adds. */
export interface NodeRequest {
  readonly method?: string;
  readonly url?: string;
  readonly originalUrl?: string;
  readonly httpVersionMajor: number;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly socket: object;
  readonly readableEnded: boolean;
  readonly destroyed: boolean;
  /** The result of a body parser, if one has run. */
  readonly body?: unknown;
  on(event: "data", listener: (chunk: Uint8Array) => void): unknown;
  on(event: "end" | "close", listener: () => void): unknown;
}

/** The members that the handler uses of node:http's `ServerResponse`. */
export interface NodeResponse {
  readonly writableEnded: boolean;
  readonly destroyed?: boolean;
  getHeader(name: string): number | string | string[] | undefined;
  writeHead(status: number, headers: Record<string, string | string[]>): unknown;
  write(chunk: Uint8Array): boolean;
  end(chunk?: Uint8Array): unknown;
  destroy(): unknown;
  on(event: "close" | "drain", listener: () => void): unknown;
}
