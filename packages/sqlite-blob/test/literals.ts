export const bytes = (text: string) => new Uint8Array(Buffer.from(text, "hex"));
export const hex = (data) => Buffer.from(data).toString("hex").toUpperCase();

export function errorOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
