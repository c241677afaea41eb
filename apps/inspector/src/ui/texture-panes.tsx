import { counted } from "@amfkit/files/text";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Channels, FileView, ImageChoice, ImageView, TextureView } from "../views.ts";
import { atlasOf } from "./atlas.tsx";
import { BytesPane } from "./bytes-pane.tsx";
import { FieldTable } from "./field-table.tsx";
import { Picture } from "./picture.tsx";
import type { Session } from "./session.ts";

const FACES = ["−X", "+X", "−Y", "+Y", "−Z", "+Z"];
const ZOOMS = [0.25, 0.5, 1, 2, 4, 8, 16];
const CHANNELS: [Channels, string][] = [
  ["rgba", "RGBA"],
  ["rgb", "RGB"],
  ["alpha", "Alpha"],
];
const OUTLINES: [boolean, string][] = [
  [true, "Outlined"],
  [false, "Hidden"],
];

export function TexturePanes(props: { session: Session; file: FileView; texture: TextureView }): JSX.Element {
  const { session, file, texture } = props;
  const [image, setImage] = useState(texture.images[0]);
  const [channels, setChannels] = useState<Channels>("rgba");
  const [zoom, setZoom] = useState(0);
  const [isOutlined, setOutlined] = useState(true);
  const atlas = atlasOf(file);
  const atlasFact = atlas
    ? `${atlas.name}, ${counted(atlas.regions.length, "region")}`
    : "Drop its XML to outline regions";
  const facts = texture.isCube ? texture.facts : [...texture.facts, ["Atlas", atlasFact]];

  const choiceOf = (key: keyof ImageChoice, label: string, name: (each: ImageView) => string): JSX.Element => {
    const nearest = new Map(
      texture.images.map((each) => [each[key], nearestTo(image, key, each[key], texture.images)]),
    );
    const options = [...nearest.values()].map((each): [ImageView, string] => [each, name(each)]);
    return <Choice label={label} value={image} options={options} onChange={setImage} />;
  };
  const { blocks } = image;
  const marked = { bytes: { start: blocks[0].start, end: blocks[blocks.length - 1].end }, fields: blocks };
  const zooms = ZOOMS.map((each): [number, string] => [each, `${each * 100}%`]);
  return (
    <main class="panes">
      <section class="pane tree-pane" aria-label="Picture">
        <div class="tools wrapping">
          {choiceOf("level", "Level", ({ level, width, height }) => `${level}: ${width} × ${height}`)}
          {texture.isCube && choiceOf("face", "Face", ({ face }) => `${face}: ${FACES[face]}`)}
          {choiceOf("codec", "Codec", ({ codec }) => (codec === "jxr" ? "JPEG XR" : codec.toUpperCase()))}
          <Choice label="Show" value={channels} options={CHANNELS} onChange={setChannels} />
          <Choice label="Zoom" value={zoom} options={[[0, "Fit"], ...zooms]} onChange={setZoom} />
          {atlas && <Choice label="Regions" value={isOutlined} options={OUTLINES} onChange={setOutlined} />}
        </div>
        <Picture image={image} channels={channels} zoom={zoom} regions={atlas && isOutlined ? atlas.regions : []} />
      </section>
      <section class="pane detail value-pane" aria-label="Texture">
        <dl>
          {facts.map(([name, value]) => (
            <div key={name}>
              <dt class="faint">{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        {atlas?.warnings.map((warning) => (
          <p key={warning} class="notice" role="status">
            {warning}
          </p>
        ))}
        <div class="actions">
          {(["png", "dds", "ktx"] as const).map((kind) => (
            <button
              key={kind}
              type="button"
              class={kind === "png" ? "primary" : ""}
              onClick={() => session.save(kind, image)}
            >
              Save {kind.toUpperCase()}
            </button>
          ))}
        </div>
      </section>
      <BytesPane file={file} marked={marked} />
      <FieldTable bytes={file.bytes} marked={marked} />
    </main>
  );
}

/** Of the images whose `key` is `wanted`, the one most like `current`. Not every codec has every level. */
function nearestTo(current: ImageView, key: keyof ImageChoice, wanted: unknown, images: ImageView[]): ImageView {
  const distance = ({ face, codec, level }: ImageView): number =>
    Number(face !== current.face) * 1000 + Number(codec !== current.codec) * 100 + Math.abs(level - current.level);
  return images.filter((each) => each[key] === wanted).sort((a, b) => distance(a) - distance(b))[0];
}

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  options: [value: Value, name: string][];
  onChange(value: Value): void;
}

function Choice<Value>({ label, value, options, onChange }: ChoiceProps<Value>): JSX.Element {
  return (
    <label class="choice">
      <span class="faint">{label}</span>
      <select
        aria-label={label}
        value={options.findIndex(([each]) => each === value)}
        onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex][0])}
      >
        {options.map(([, name], index) => (
          <option key={name} value={index}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
