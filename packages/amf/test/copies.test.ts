import { expect, test, vi } from "vitest";

const load = async () => ({ ...(await import("@amfkit/amf")), ...(await import("@amfkit/bytes")) });
const ours = await load();
vi.resetModules();
const other = await load();
const names = ["Xml", "XmlDocument", "EcmaArray", "ObjectVector"];

test.each(names)("instanceof %s holds for another copy's value, and for nothing else", (name) => {
  expect(other[name]).not.toBe(ours[name]);
  expect(names.filter((each) => new other[each]() instanceof ours[name])).toEqual([name]);
  expect([null, 1, "xml", {}, []].some((value) => value instanceof ours[name])).toBe(false);
});

test.each(names)("a subclass of %s keeps the ordinary instanceof", (name) => {
  class Mine extends ours[name] {}
  expect(new Mine() instanceof Mine && new Mine() instanceof other[name]).toBe(true);
  expect(new ours[name]() instanceof Mine).toBe(false);
});

test("instanceof BytesError holds for another copy's error, and its subclasses stay apart", () => {
  expect(other.BytesError).not.toBe(ours.BytesError);
  expect(new other.EOFError() instanceof ours.BytesError).toBe(true);
  expect(new ours.IOError() instanceof ours.EOFError).toBe(false);
  expect(new Error() instanceof ours.BytesError).toBe(false);
});

const flexNames = [
  "ArrayCollection",
  "ArrayList",
  "ObjectProxy",
  "RemotingMessage",
  "AsyncMessage",
  "AcknowledgeMessage",
  "CommandMessage",
  "ErrorMessage",
];

test.each([...flexNames, "AbstractMessage"])(
  "instanceof %s answers for another copy's values as for its own",
  (name) => {
    const isOwn = (each) => Object.prototype.isPrototypeOf.call(ours[name].prototype, new ours[each]());
    expect(flexNames.filter((each) => new other[each]() instanceof ours[name])).toEqual(flexNames.filter(isOwn));
    const borrowed = ["io", "messages"].map((folder) => other.typed(`flex.messaging.${folder}.${name}`, {}));
    expect([null, 1, [], ...borrowed].some((value) => value instanceof ours[name])).toBe(false);
    const Base = ours[flexNames.find(isOwn)];
    class Mine extends Base {}
    expect([new Mine() instanceof other[name], new Base() instanceof Mine]).toEqual([true, false]);
  },
);
