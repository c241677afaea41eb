import { noticeOf } from "@amfkit/files/text";
import { expose, type TransferHandler, transferHandlers } from "comlink";
import { inPageTerms } from "./model/advice.ts";
import { Inspector } from "./model/inspector.ts";

// Only an error's message reaches the page, so it is worded here, where its fields are still known.
const thrown = transferHandlers.get("throw") as TransferHandler<{ value: unknown }, unknown>;
transferHandlers.set("throw", {
  ...thrown,
  serialize: ({ value }: { value: unknown }) => thrown.serialize({ value: new Error(inPageTerms(noticeOf(value))) }),
} as TransferHandler<unknown, unknown>);

expose(new Inspector());
