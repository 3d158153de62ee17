const DIGIT = /\p{Nd}/u;
const OTHER_DIGITS = /(?![0-9])\p{Nd}/gu;
/** Invisible marks that keep a number in order inside right-to-left text. */
const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;

/** Unicode keeps each script's digits in a row from zero to nine, and some of these rows follow one another. */
function valueOfDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Text with the digits of any script, and the Arabic separators, as ASCII. */
export function withAsciiDigits(text: string): string {
  return text.replace(OTHER_DIGITS, valueOfDigit).replace(DIRECTION_MARKS, '').replaceAll('٫', '.').replaceAll('٬', '');
}
