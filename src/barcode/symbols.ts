// Digits to bars. A module is the width of the narrowest bar; '1' is a dark one.

export type Symbology = 'EAN-13' | 'EAN-8' | 'UPC-A' | 'UPC-E' | 'ITF-14';

/** A stretch of a bar code, and the digits that are printed beneath it. */
export interface Stretch {
  modules: string;
  digits?: string;
  /** Its bars reach down between the digits. */
  isLong?: boolean;
}

const SET_A =
  '0001101 0011001 0010011 0111101 0100011 0110001 0101111 0111011 0110111 0001011'.split(' ');
const SET_C = SET_A.map((code) => code.replace(/./g, (module) => (module === '1' ? '0' : '1')));
const SETS: Record<string, string[]> = {
  A: SET_A,
  B: SET_C.map((code) => [...code].reverse().join('')),
  C: SET_C,
};

/** EAN-13 hides its first digit in the sets of the next six, and UPC-E its check digit. */
const EAN_13_SETS = 'AAAAAA AABABB AABBAB AABBBA ABAABB ABBAAB ABBBAA ABABAB ABABBA ABBABA'.split(
  ' ',
);
const UPC_E_SETS = 'BBBAAA BBABAA BBAABA BBAAAB BABBAA BAABBA BAAABB BABABA BABAAB BAABAB'.split(
  ' ',
);

const ITF_WIDTHS = 'nnWWn WnnnW nWnnW WWnnn nnWnW WnWnn nWWnn nnnWW WnnWn nWnWn'.split(' ');
const ITF_WIDE = 3;

const quiet = (width: number, digits?: string): Stretch => ({ modules: '0'.repeat(width), digits });
const guard = (modules: string): Stretch => ({ modules, isLong: true });
const EDGE = guard('101');
const CENTRE = guard('01010');

/** @param sets A set for each digit, or one for all. */
function encode(digits: string, sets: string): Stretch[] {
  return [...digits].map((digit, place) => ({
    modules: SETS[sets[place % sets.length]!]![Number(digit)]!,
    digits: digit,
  }));
}

/** Widths of a bar, a space, a bar and so on. */
function alternate(widths: string): string {
  return [...widths]
    .map((width, index) => (index % 2 ? '0' : '1').repeat(width === 'W' ? ITF_WIDE : 1))
    .join('');
}

function interleave(pair: string): Stretch {
  const [bars, spaces] = [...pair].map((digit) => ITF_WIDTHS[Number(digit)]!);
  const widths = [...bars!].map((bar, index) => bar + spaces![index]!).join('');
  return { modules: alternate(widths), digits: pair };
}

const LAYOUTS: Record<Symbology, (digits: string) => Stretch[]> = {
  'EAN-13': (digits) => [
    quiet(11, digits[0]),
    EDGE,
    ...encode(digits.slice(1, 7), EAN_13_SETS[Number(digits[0])]!),
    CENTRE,
    ...encode(digits.slice(7), 'C'),
    EDGE,
    quiet(7),
  ],
  'EAN-8': (digits) => [
    quiet(7),
    EDGE,
    ...encode(digits.slice(0, 4), 'A'),
    CENTRE,
    ...encode(digits.slice(4), 'C'),
    EDGE,
    quiet(7),
  ],
  // The outer digits have long bars, and are printed in the margins.
  'UPC-A': (digits) => [
    quiet(9, digits[0]),
    EDGE,
    guard(SET_A[Number(digits[0])]!),
    ...encode(digits.slice(1, 6), 'A'),
    CENTRE,
    ...encode(digits.slice(6, 11), 'C'),
    guard(SET_C[Number(digits[11])]!),
    EDGE,
    quiet(9, digits[11]),
  ],
  'UPC-E': (digits) => [
    quiet(9, digits[0]),
    EDGE,
    ...encode(digits.slice(1, 7), UPC_E_SETS[Number(digits[7])]!),
    guard('010101'),
    quiet(7, digits[7]),
  ],
  'ITF-14': (digits) => [
    quiet(10),
    { modules: alternate('nnnn') },
    ...digits.match(/../g)!.map(interleave),
    { modules: alternate('Wnn') },
    quiet(10),
  ],
};

/** The bar code of a valid number, from quiet zone to quiet zone. */
export function stretchesOf(symbology: Symbology, digits: string): Stretch[] {
  return LAYOUTS[symbology](digits);
}
