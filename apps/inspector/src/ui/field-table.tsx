import type { JSX } from "preact";
import { counted } from "../model/shown-text.ts";
import { type Marked, TINTS } from "./hex-view.tsx";
import { hexOffset, hexPair } from "./numbers.ts";

const BYTES_SHOWN = 8;
const MOST_FIELDS = 50;

/** What each of the marked bytes means. */
export function FieldTable(props: { bytes: Uint8Array; marked: Marked }): JSX.Element {
  const { start, end } = props.marked.bytes;
  return (
    <section class="pane detail field-pane" aria-label="Selected bytes">
      <div class="heading">
        {end > start && <b>{counted(end - start, "byte")}</b>}
        <span class="faint">
          {end > start ? `at offset ${start} (${hexOffset(start)})` : "This has no bytes of its own in the file."}
        </span>
      </div>
      <table>
        <tbody>
          {props.marked.fields.slice(0, MOST_FIELDS).map((field, index) => (
            <tr key={field.start}>
              <td class="faint">{hexOffset(field.start)}</td>
              <th scope="row">{field.meaning}</th>
              <td>
                <code class={`tint-${index % TINTS}`}>
                  {Array.from(props.bytes.subarray(field.start, field.end).subarray(0, BYTES_SHOWN), hexPair).join(" ")}
                </code>
                {field.end - field.start > BYTES_SHOWN && <span class="faint"> …</span>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
