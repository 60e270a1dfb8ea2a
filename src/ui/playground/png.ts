// Twice the SVG's own size, up to what every browser's canvas can hold.
const SHARPNESS = 2;
const LONGEST_SIDE = 4096;

export async function pngOf(svg: Blob): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  try {
    await image.decode();
    const scale = Math.min(SHARPNESS, LONGEST_SIDE / Math.max(image.width, image.height));
    const canvas = Object.assign(document.createElement('canvas'), {
      width: Math.ceil(image.width * scale),
      height: Math.ceil(image.height * scale),
    });
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await new Promise((resolve, reject) =>
      canvas.toBlob((png) => (png ? resolve(png) : reject(new Error('the browser made no PNG')))),
    );
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
