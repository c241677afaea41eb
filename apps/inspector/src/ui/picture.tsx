import type { AtfPixels } from "@amfkit/atf";
import type { Region } from "@amfkit/files/atlas";
import { shortened } from "@amfkit/files/text";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Channels, ImageView } from "../views.ts";
import { Outlines, regionAt } from "./atlas.tsx";
import { clamp, hexPair } from "./numbers.ts";
import { inspector } from "./session.ts";
import { useClientSize } from "./virtual-rows.ts";

const MARGIN = 32;

interface PictureProps {
  image: ImageView;
  channels: Channels;
  /** 0 fits the picture to the pane. */
  zoom: number;
  /** The atlas regions to outline, in the pixel coordinates of level 0. */
  regions: Region[];
}

export function Picture({ image, channels, zoom, regions }: PictureProps): JSX.Element {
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
  const shrinkage = 2 ** image.level;
  const probe = ({ offsetX, offsetY }: PointerEvent): void => {
    const x = clamp(Math.floor(offsetX / scale), 0, width - 1);
    const y = clamp(Math.floor(offsetY / scale), 0, height - 1);
    const at = (y * width + x) * 4;
    const colour = Array.from(pixels?.data.subarray(at, at + 4) ?? [], hexPair).join("");
    const region = regionAt(regions, (offsetX / scale) * shrinkage, (offsetY / scale) * shrinkage);
    setStatus(`${x}, ${y}  #${colour}${region ? `  ${shortened(region.name, 80)}` : ""}`);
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
          <div class="sheet">
            <canvas
              ref={canvas}
              width={width}
              height={height}
              aria-label={`The texture, ${width} by ${height} pixels`}
              style={{ width: `${width * scale}px`, imageRendering: scale >= 1 ? "pixelated" : "auto" }}
              onPointerMove={probe}
              onPointerLeave={() => setStatus("")}
            />
            <Outlines regions={regions} width={width * shrinkage} height={height * shrinkage} />
          </div>
        )}
      </div>
      {status && <code class="probe">{status}</code>}
    </>
  );
}
