import { Refusal } from '#core/tree/refusal';

/** Takes the canvas as it is for a number of frames, and in the end gives the file. */
export interface Encoder {
  readonly extension: string;
  add(repeats: number): Promise<void>;
  finish(): Promise<Blob>;
  cancel(): Promise<void>;
}

/** MP4 where the browser can encode H.264, and otherwise WebM. */
export async function videoEncoder(canvas: HTMLCanvasElement, perSecond: number): Promise<Encoder> {
  const { BufferTarget, CanvasSource, getFirstEncodableVideoCodec, Mp4OutputFormat, Output, WebMOutputFormat } =
    await import('mediabunny');
  const { width, height } = canvas;
  const codec =
    'VideoEncoder' in globalThis && (await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height }));
  if (!codec) throw new Refusal('limit', 'This browser cannot encode video here. Save a GIF instead.');
  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, bitrate: 2_000_000 });
  output.addVideoTrack(source, { frameRate: perSecond });
  await output.start();
  let frames = 0;
  return {
    extension: codec === 'avc' ? 'mp4' : 'webm',
    async add(repeats) {
      // A steady rate, since slide programs play others badly.
      for (let i = 0; i < repeats; i++) await source.add(frames++ / perSecond, 1 / perSecond);
    },
    async finish() {
      await output.finalize();
      return new Blob([output.target.buffer ?? ''], { type: format.mimeType });
    },
    cancel: () => output.cancel(),
  };
}

export async function gifEncoder(canvas: HTMLCanvasElement, perSecond: number): Promise<Encoder> {
  const { applyPalette, GIFEncoder, quantize } = await import('gifenc');
  const gif = GIFEncoder();
  const { width, height } = canvas;
  return {
    extension: 'gif',
    async add(repeats) {
      const { data } = (canvas.getContext('2d') as CanvasRenderingContext2D).getImageData(0, 0, width, height);
      const palette = quantize(data, 64);
      gif.writeFrame(applyPalette(data, palette), width, height, { palette, delay: (1000 * repeats) / perSecond });
    },
    async finish() {
      gif.finish();
      return new Blob([gif.bytes()], { type: 'image/gif' });
    },
    async cancel() {},
  };
}
