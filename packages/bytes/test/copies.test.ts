// Two builds or versions in one process.
import { expect, test, vi } from "vitest";

const ours = await import("@amfkit/bytes");
vi.resetModules();
const other = await import("@amfkit/bytes");

const classes = Object.keys(ours).filter((name) => typeof ours[name] === "function");
const create = (Class) => (Class.allocate ? new Class(new Uint8Array(2)) : new Class());

test.each(classes)("instanceof treats another copy's %s as it treats our own", (name) => {
  expect(other[name]).not.toBe(ours[name]);
  const ancestors = classes.filter((each) =>
    Object.prototype.isPrototypeOf.call(ours[each].prototype, create(ours[name])),
  );
  expect(classes.filter((each) => create(other[name]) instanceof ours[each])).toEqual(ancestors);
  expect([null, 1, name, {}, new Error()].some((value) => value instanceof ours[name])).toBe(false);

  class Mine extends ours[name] {}
  const results = [
    create(Mine) instanceof Mine,
    create(Mine) instanceof other[name],
    create(ours[name]) instanceof Mine,
  ];
  expect(results).toEqual([true, true, false]);
});

test("another copy's read-only buffer is a source, and no target", () => {
  const source = other.ByteBuffer.wrap(Uint8Array.of(1, 2)).asReadOnlyBuffer();
  expect(() => ours.ByteBuffer.allocate(2).getBytes(source)).toThrow(other.ReadOnlyBufferError);
  expect(() => ours.ByteBuffer.allocate(4).putBuffer(source, 3)).toThrow(other.BufferUnderflowError);
  expect(ours.ByteBuffer.allocate(2).putBuffer(source).flip().equals(source.rewind())).toBe(true);
});
