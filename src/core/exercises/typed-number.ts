// Keyboards, and the programs that students copy from, write a minus with any of these.
const MINUS_SIGNS = /[\p{Pd}\u2212\u2796\u02d7\u30fc]/gu;
const DIGIT = /\p{Nd}/u;

/** Unicode keeps the digits of each script together, from 0 to 9, although several such runs may stand side by side. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let firstOfRuns = code;
  while (DIGIT.test(String.fromCodePoint(firstOfRuns - 1))) firstOfRuns--;
  return (code - firstOfRuns) % 10;
}

/** The whole number that a reader has typed, in the digits of any script. There is none if the text is anything else. */
export function wholeNumberIn(text: string): number | undefined {
  const plain = text
    .replaceAll(/\p{Cf}/gu, '')
    .trim()
    .replaceAll(MINUS_SIGNS, '-')
    .replaceAll(/\p{Nd}/gu, (digit) => String(valueOfDigit(digit)));
  const parts = /^([-+＋]?)\s*(\d{1,15})([.,]0?)?$/.exec(plain);
  if (!parts) return undefined;
  const size = Number(parts[2]);
  return parts[1] === '-' && size > 0 ? -size : size;
}
