import { checkByteCount } from '#core/tree/limits';

async function pipe(bytes: Uint8Array<ArrayBuffer>, through: CompressionStream | DecompressionStream): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough(through).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    // Checked as it unpacks, because a short link can stand for gigabytes.
    size += next.value.length;
    checkByteCount(size);
    chunks.push(next.value);
  }
  return new Blob(chunks);
}

/** Text as zlib data in URL-safe base 64. Its checksum catches a link that was cut short. */
export async function packText(text: string): Promise<string> {
  const packed = new Uint8Array(
    await (await pipe(new TextEncoder().encode(text), new CompressionStream('deflate'))).arrayBuffer(),
  );
  const binary = Array.from(packed, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function unpackText(code: string): Promise<string> {
  const bytes = Uint8Array.from(atob(code.replaceAll('-', '+').replaceAll('_', '/')), (character) =>
    character.charCodeAt(0),
  );
  return (await pipe(bytes, new DecompressionStream('deflate'))).text();
}
