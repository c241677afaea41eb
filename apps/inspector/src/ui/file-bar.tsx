import type { Amf0References } from "@amfkit/amf";
import { type FormatName, NUMBERINGS } from "@amfkit/files/formats";
import type { JSX } from "preact";
import { counted } from "../model/shown-text.ts";
import type { FileView } from "../views.ts";
import { compareWith } from "./comparison-list.tsx";
import { Menu } from "./menu.tsx";
import type { Session } from "./session.ts";

export function FileBar({ session, file }: { session: Session; file: FileView }): JSX.Element {
  const outerName = file.outerNames.at(-1);
  const aloneName = session.part?.name ?? (outerName === undefined ? undefined : file.name);
  const certainty = file.isFormatGuessed ? "a guess" : "detected";
  const detected = file.isFormatChosen || !file.format ? "Detect" : `${file.formatTitles[file.format]}, ${certainty}`;
  const chosen = file.isFormatChosen ? file.format : "";
  return (
    <div class="bar file">
      {outerName !== undefined && (
        <button
          type="button"
          class="back"
          title="Edits are kept"
          onClick={() => session.run((worker) => worker.leave())}
        >
          ← {outerName}
        </button>
      )}
      <h2>{file.name}</h2>
      <span class="faint">
        {counted(file.bytes.length, "byte")}
        {file.wrappers && ` in ${file.wrappers}`}
      </span>
      {file.isEdited && <span class="badge">edited</span>}
      <select
        aria-label="Format"
        value={chosen}
        onChange={({ currentTarget }) => {
          const format = (currentTarget.value || undefined) as FormatName | undefined;
          currentTarget.value = chosen ?? "";
          session.replace((worker) => worker.setFormat(format));
        }}
      >
        <option value="">{detected}</option>
        {Object.entries(file.formatTitles).map(([format, title]) => (
          <option key={format} value={format}>
            {title}
          </option>
        ))}
      </select>
      {file.format && !file.texture && <NumberingMenu session={session} chosen={file.numbering} />}
      <div class="actions">
        {session.tree && !file.problem && <CompareButton session={session} />}
        {session.tree &&
          (["undo", "redo"] as const).map((direction) => (
            <button
              key={direction}
              type="button"
              disabled={direction === "undo" ? !file.canUndo : !file.canRedo}
              onClick={() => session.run((worker) => worker.travel(direction))}
            >
              {direction === "undo" ? "Undo" : "Redo"}
            </button>
          ))}
        {file.exports.length > 0 && (
          <Menu
            label="Export"
            items={file.exports.map((kind) => [
              kind === "json" ? "Exact JSON document" : "Unwrapped bytes",
              () => session.save(kind),
            ])}
          />
        )}
        {aloneName !== undefined && (
          <button type="button" class="alone" title="Download only this part" onClick={() => session.save("part")}>
            Download {aloneName}
          </button>
        )}
        <button type="button" class={session.tree && "primary"} title="Ctrl+S" onClick={() => session.save("file")}>
          Download
        </button>
      </div>
    </div>
  );
}

function NumberingMenu({ session, chosen }: { session: Session; chosen: Amf0References | undefined }): JSX.Element {
  return (
    <select
      class="numbering"
      aria-label="References"
      title="How the file's writer numbered AMF0 references"
      value={chosen ?? ""}
      onChange={({ currentTarget }) => {
        const numbering = (currentTarget.value || undefined) as Amf0References | undefined;
        currentTarget.value = chosen ?? "";
        session.replace((worker) => worker.setNumbering(numbering));
      }}
    >
      <option value="">References: detect</option>
      {Object.entries(NUMBERINGS).map(([numbering, title]) => (
        <option key={numbering} value={numbering}>
          {title}
        </option>
      ))}
    </select>
  );
}

function CompareButton({ session }: { session: Session }): JSX.Element {
  const pick = (): void => {
    const picker = Object.assign(document.createElement("input"), { type: "file" });
    picker.addEventListener("change", () => picker.files?.[0] && compareWith(session, picker.files[0]));
    picker.click();
  };
  return (
    <button type="button" title="Mark where this file differs from another" onClick={pick}>
      Compare…
    </button>
  );
}
