// Containers for tests, made without the code that reads them.
import { unzipSync, zipSync } from "fflate";

export const zipOf = (files) => zipSync(files, { mtime: new Date(2020, 0, 1) });
export const filesInZip = unzipSync;

/** Each call has a `request` and a `response`: bytes, text that is kept as it is, or nothing. */
export function harOf(...calls) {
  const bodyOf = (body, mimeType = "application/x-amf") =>
    typeof body === "string"
      ? { mimeType, text: body }
      : body && { mimeType, text: Buffer.from(body).toString("base64"), encoding: "base64" };
  const entries = calls.map(({ request, response, status = 200, type }) => ({
    request: { method: "POST", url: "http://example.test/amf", postData: bodyOf(request) },
    response: { status, content: bodyOf(response, type) },
  }));
  return new TextEncoder().encode(JSON.stringify({ log: { version: "1.2", entries } }));
}
