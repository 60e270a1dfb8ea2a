import { checkByteCount } from '#core/tree/limits';
import { Refusal } from '#core/tree/refusal';

export interface Decoded {
  readonly text: string;
  /** Says so when the encoding was a guess. */
  readonly note?: string;
}

// Bytes 0x80 to 0x9F of Windows-1252. Some releases of Node decode that code page as Latin-1, which lacks them.
const WINDOWS_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    const text = decoder.decode(bytes);
    return decoder.encoding === 'windows-1252'
      ? text.replace(/[\u0080-\u009f]/g, (c) => WINDOWS_EXTRAS[c.charCodeAt(0) - 0x80])
      : text;
  } catch {
    return undefined;
  }
}

/** By its byte-order mark, or by the zero bytes that its spaces, digits and line ends leave on one side. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  bytes.subarray(0, 4096).forEach((byte, i) => (zeros[i & 1] += Number(byte === 0)));
  if (zeros[0] + zeros[1] < 2 && bytes.length > 2) return undefined;
  if (zeros[0] === zeros[1]) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** A file's bytes as text. */
export function decode(bytes: Uint8Array): Decoded {
  checkByteCount(bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  if (head.startsWith('PK\u0003\u0004'))
    throw new Refusal('syntax', 'This is a spreadsheet or a zip archive, not text. Save it as CSV and open that.');
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1];
  const wide = wideEncodingOf(bytes);
  const known = wide ? decodeAs(wide, bytes) : (decodeAs('utf-8', bytes) ?? (declared && decodeAs(declared, bytes)));
  const text = known ?? (wide ? undefined : decodeAs('windows-1252', bytes));
  if (text === undefined || normalise(text).includes('\0')) {
    throw new Refusal('syntax', 'This is not a text file in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8 text.');
  }
  return known === undefined
    ? { text, note: 'The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.' }
    : { text };
}

function toWindowsByte(character: string): number {
  const extra = WINDOWS_EXTRAS.indexOf(character);
  if (extra >= 0) return 0x80 + extra;
  return character.charCodeAt(0) <= 0xff ? character.charCodeAt(0) : '?'.charCodeAt(0);
}

/** A text in the encoding of the file that it was decoded from, with that file's byte-order mark if it had one. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array<ArrayBuffer> {
  const wide = wideEncodingOf(original);
  if (!wide && decodeAs('utf-8', original) === undefined) return Uint8Array.from(text, toWindowsByte);
  const hasMark = new TextDecoder(wide, { ignoreBOM: true }).decode(original.subarray(0, 4)).startsWith('\uFEFF');
  const marked = hasMark ? `\uFEFF${text}` : text;
  if (!wide) return new TextEncoder().encode(marked);
  const units = new DataView(new ArrayBuffer(2 * marked.length));
  for (let i = 0; i < marked.length; i++) units.setUint16(2 * i, marked.charCodeAt(i), wide === 'utf-16le');
  return new Uint8Array(units.buffer);
}

/** The text that was meant, if this one is UTF-8 that some program has read as Windows-1252, as in “ZoÃ«”. */
export function ungarbled(text: string): string | undefined {
  const bytes = Uint8Array.from(text, toWindowsByte);
  const meant = decodeAs('utf-8', bytes);
  return meant !== undefined && meant.length < bytes.length ? meant : undefined;
}

/** One kind of line end, no invisible marks at the two ends of the file, and no Markdown fence. */
export function normalise(text: string): string {
  let end = text.length;
  while (end > 0 && '\0\u001a'.includes(text[end - 1])) end--;
  return text
    .slice(0, end)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^```\w* *$/gm, '');
}
