// These are spelled out so that the package's types do not need @types/node.

/** What is used of node:http's `IncomingMessage`, and of what Express adds to it. */
export interface NodeRequest {
  readonly method?: string;
  readonly url?: string;
  readonly originalUrl?: string;
  readonly httpVersionMajor: number;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly socket: object;
  readonly readableEnded: boolean;
  readonly destroyed: boolean;
  /** What a body parser made of the body. */
  readonly body?: unknown;
  on(event: "data", listener: (chunk: Uint8Array) => void): unknown;
  on(event: "end" | "close", listener: () => void): unknown;
}

/** What is used of node:http's `ServerResponse`. */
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
