import { AmfxError, decodeAmfx, encodeAmfx } from "@amfkit/amfx";

export const ROOT = '<amfx ver="3" xmlns="http://www.macromedia.com/2005/amfx">';

export const documentOf = (markup) => `<amfx ver="3"><body>${markup}</body></amfx>`;
export const packetOf = (value) => ({ version: 3, headers: [], messages: [{ target: "", response: "", value }] });
export const valueIn = (source, options?) => decodeAmfx(source, options).messages[0].value;
export const read = (markup, options?) => valueIn(documentOf(markup), options);
export const write = (value, options?) =>
  encodeAmfx(packetOf(value), options).slice(`${ROOT}<body>`.length, -"</body></amfx>".length);

/** The AmfxError that `work` throws. */
export function failureOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof AmfxError) return error;
    throw error;
  }
  throw new Error("It did not fail.");
}

export function warningsOf(work) {
  const warnings = [];
  work({ onWarning: (warning) => warnings.push(warning) });
  return warnings;
}
