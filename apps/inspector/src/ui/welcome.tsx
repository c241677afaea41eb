import type { JSX } from "preact";
import { SAMPLES } from "../sample-list.ts";
import type { Session } from "./session.ts";

export function Welcome({ session, onPick }: { session: Session; onPick(): void }): JSX.Element {
  return (
    <main class="welcome">
      <section class="drop-zone">
        <h2>Look inside a Flash file</h2>
        <p>
          Drop a <b>.sol</b> save, Ruffle's <b>saves.zip</b>, <b>AMF</b> data, a remoting <b>packet</b>, <b>AMFX</b>, a
          <b> HAR</b>, an <b>FLV</b>, an <b>RTMP</b> capture or an <b>ATF</b> texture here, or paste hex or base64.
        </p>
        <button type="button" class="primary" onClick={onPick}>
          Choose a file
        </button>
        <p class="faint">It is read in this tab, and is never uploaded.</p>
      </section>
      <h3>Or try a sample</h3>
      <div class="samples">
        {SAMPLES.map(({ name, title, detail }) => (
          <button key={name} type="button" onClick={() => session.run((worker) => worker.openSample(name))}>
            <b>{title}</b>
            <span>{detail}</span>
          </button>
        ))}
      </div>
    </main>
  );
}
