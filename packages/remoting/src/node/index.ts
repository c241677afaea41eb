/**
 * Mounts a gateway on node:http, Express or Fastify.
 * @module
 */
export { createNodeHandler, type NodeHandler } from "./handler.ts";
export type { NodeRequest, NodeResponse } from "./messages.ts";
