// Runs the WebGL example of docs/textures.md as it is printed. It is here because this folder has the browser.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { decodeAtf, decodeAtfBlocks, encodeAtf } from "@amfkit/atf";
import { samplePicture } from "@amfkit/samples/atf";
import { build } from "vite";
import { afterAll, expect, test } from "vitest";
import { launchChromium } from "./chromium.ts";

const manual = readFileSync(new URL("../../../docs/textures.md", import.meta.url), "utf8");
const [, imports, example] = /## GPU blocks.*?```ts\r?\n(import .*?;)(.*?)```/s.exec(manual);

async function bundleOfExample() {
  const entry = fileURLToPath(new URL("example.js", import.meta.url));
  const source = `${imports}\nglobalThis.upload = (gl, bytes) => {${example}};`;
  const plugin = {
    name: "example",
    enforce: "pre",
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? source : null),
  };
  const lib = { entry, name: "example", formats: ["iife"] };
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    plugins: [plugin],
    build: { write: false, lib },
  });
  return output[0].code;
}

const browser = await launchChromium();
afterAll(() => browser.close());
const page = await browser.newPage();
await page.addScriptTag({ content: await bundleOfExample() });

/** Runs in the page: uploads the texture, draws it over `side` by `side` pixels, and reads those back. */
function draw({ bytes, side, context }) {
  const gl = new OffscreenCanvas(side, side).getContext(context, { premultipliedAlpha: false, antialias: false });
  globalThis.upload(gl, new Uint8Array(bytes));
  const program = gl.createProgram();
  const shaders = {
    [gl.VERTEX_SHADER]: `void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = ${side}.0; }`,
    [gl.FRAGMENT_SHADER]: `precision highp float; uniform sampler2D picture;
      void main() { gl_FragColor = texture2D(picture, gl_FragCoord.xy / ${side}.0); }`,
  };
  for (const [type, source] of Object.entries(shaders)) {
    const shader = gl.createShader(Number(type));
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.drawArrays(gl.POINTS, 0, 1);
  const pixels = new Uint8Array(side * side * 4);
  gl.readPixels(0, 0, side, side, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return { pixels: [...pixels], error: gl.getError() };
}

const picture = samplePicture(32);
const whole = encodeAtf(picture);
const withLevels = (...levels) =>
  encodeAtf({ format: 5, ...picture, mipCount: 6, images: levels.map((level) => decodeAtfBlocks(whole, { level })) });

test.for([
  ["mipmaps, at full size", whole, 0],
  ["mipmaps, at a quarter of the size", whole, 2],
  ["no mipmaps", encodeAtf(picture, { mipmaps: false }), 0],
  ["mip levels that are listed but empty", withLevels(0), 0],
  ["mipmaps that stop early", withLevels(0, 1, 2), 0],
  ["mipmaps from level 1 on", withLevels(1, 2, 3, 4, 5), 2],
  ["split, lossy DXT1", encodeAtf(picture, { format: 0x0c, quality: 70 }), 0],
])("the manual's WebGL example draws a texture with %s", async ([, atf, level]) => {
  const { width: side, data } = decodeAtf(atf, { level });
  for (const context of ["webgl", "webgl2"]) {
    const { pixels, error } = await page.evaluate(draw, { bytes: [...atf], side, context });
    // GPUs round the blended colours of a DXT block in their own ways.
    expect(Math.max(...pixels.map((value, at) => Math.abs(value - data[at]))), context).toBeLessThanOrEqual(4);
    expect(error).toBe(0);
  }
});
