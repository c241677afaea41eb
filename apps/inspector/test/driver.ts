import { Inspector } from "../src/model/inspector.ts";

/** An inspector with a file open, worked by path as a person works it by eye. */
export async function inspect(bytes, name = "file") {
  const inspector = new Inspector();
  const opened = await inspector.open(name, typeof bytes === "string" ? new TextEncoder().encode(bytes) : bytes);
  const select = (path) => {
    inspector.move("openAll");
    const count = inspector.move("first").tree.rowCount;
    for (let row = 0; row < count; row++) {
      const { selection } = inspector.select(row).tree;
      if (selection.path === path) return selection;
    }
    throw new Error(`No row has the path ${path}`);
  };
  const edit = (path, change) => inspector.edit(change, select(path).id);
  return {
    ...opened,
    inspector,
    select,
    edit,
    enter: (path) => select(path) && inspector.enter(),
    set: (path, kind, text = "") => edit(path, { action: "set", draft: { kind, text } }),
    add: (path, name, kind, text) => edit(path, { action: "add", name, draft: { kind, text } }),
    download: () => new Uint8Array(inspector.export("file").bytes),
    text: () => new TextDecoder().decode(inspector.export("file").bytes),
  };
}
