import type { AtfPixels } from "@amfkit/atf";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Channels, ImageView } from "../views.ts";
import { clamp, hexPair } from "./numbers.ts";
import { inspector } from "./session.ts";
import { useClientSize } from "./virtual-rows.ts";

const MARGIN = 32;

/** A `zoom` of 0 fits the picture to the pane. */
export function Picture({
  image,
  channels,
  zoom,
}: {
  image: ImageView;
  channels: Channels;
  zoom: number;
}): JSX.Element {
  const stage = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const room = useClientSize(stage);
  const [pixels, setPixels] = useState<AtfPixels>();
  const [failure, setFailure] = useState<string>();
  const [status, setStatus] = useState("");

  useLayoutEffect(() => {
    let isWanted = true;
    const show = (picture?: AtfPixels, message?: string): void => {
      if (!isWanted) return;
      setPixels(picture);
      setFailure(message);
      setStatus("");
    };
    setStatus("Decoding…");
    inspector.picture(image, channels).then(show, (error: Error) => show(undefined, error.message));
    return () => {
      isWanted = false;
    };
  }, [image, channels]);
  useLayoutEffect(() => {
    if (!pixels) return;
    const data = new Uint8ClampedArray(pixels.data.buffer, pixels.data.byteOffset, pixels.data.length);
    canvas.current?.getContext("2d")?.putImageData(new ImageData(data, pixels.width, pixels.height), 0, 0);
  }, [pixels]);

  const { width, height } = pixels ?? image;
  const fit = Math.min((room.width - MARGIN) / width, (room.height - MARGIN) / height);
  const scale = zoom || (fit > 2 ? Math.floor(fit) : fit);
  const probe = ({ offsetX, offsetY }: PointerEvent): void => {
    const x = clamp(Math.floor(offsetX / scale), 0, width - 1);
    const y = clamp(Math.floor(offsetY / scale), 0, height - 1);
    const at = (y * width + x) * 4;
    setStatus(`${x}, ${y}  #${Array.from(pixels?.data.subarray(at, at + 4) ?? [], hexPair).join("")}`);
  };
  return (
    <>
      <div ref={stage} class="stage">
        {failure && (
          <p class="mistake" role="alert">
            {failure}
          </p>
        )}
        {pixels && (
          <canvas
            ref={canvas}
            width={width}
            height={height}
            aria-label={`The texture, ${width} by ${height} pixels`}
            style={{ width: `${width * scale}px`, imageRendering: scale >= 1 ? "pixelated" : "auto" }}
            onPointerMove={probe}
            onPointerLeave={() => setStatus("")}
          />
        )}
      </div>
      {status && <code class="probe">{status}</code>}
    </>
  );
}
