// The classes of ASCII characters in OCaml and Reason, as bits.
export const LOWER = 1;
export const UPPER = 2;
export const DIGIT = 4;
export const PRIME = 8;
export const OPERATOR = 16;
export const SPACE = 32;

/** The class of each ASCII code. The languages differ only in what makes an operator. */
export function asciiClasses(operatorCharacters: string): Uint8Array {
  const classes = new Uint8Array(128);
  for (const [bit, characters] of [
    [LOWER, "abcdefghijklmnopqrstuvwxyz_"],
    [UPPER, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"],
    [DIGIT, "0123456789"],
    [PRIME, "'"],
    [OPERATOR, operatorCharacters],
    [SPACE, " \t\f\r\n"],
  ] as const) {
    for (const character of characters) classes[character.charCodeAt(0)] = bit;
  }
  return classes;
}
