// The algorithms that a choice is compared with.
import { blake2b } from '@noble/hashes/blake2.js';
import { biquinary, damm, gs1, luhn, mod97, verhoeff, weighted } from '../../src/core/index.ts';

export const BUILT_IN = {
  luhn: ['Luhn', luhn],
  verhoeff: ['Verhoeff', verhoeff],
  damm: ['Damm', damm],
  gs1: ['GS1', gs1],
  mod97: ['Mod 97, two digits', mod97],
  biquinary: ['Biquinary', biquinary()],
};

export const algorithmOf = ({ name, weights, modulus }) =>
  name === 'weighted' ? weighted({ weights, modulus }) : BUILT_IN[name][1];

/** As in an ISBN-10: 1 to 10 from the right, and round again. */
export const fallingWeights = (length) =>
  Array.from({ length }, (_, place) => ((length - 1 - place) % 10) + 1);

function reducedToOneDigit(checksum) {
  const compute = (body) => String(checksum(new TextEncoder().encode(body)) % 10);
  return { compute, isValid: (digits) => compute(digits.slice(0, -1)) === digits.at(-1) };
}

const bsdSum = (bytes) =>
  bytes.reduce((sum, byte) => ((sum >> 1) + ((sum & 1) << 15) + byte) & 0xffff, 0);
const blakeSum = (bytes) => new DataView(blake2b(bytes).buffer).getUint32(0);

export function contendersFor(choice) {
  const { name, length } = choice;
  const builtIn = Object.entries(BUILT_IN).map(([key, [label, algorithm]]) => ({
    label,
    algorithm,
    isChosen: key === name,
  }));
  return [
    ...(name === 'weighted'
      ? [{ label: 'Your weights', algorithm: algorithmOf(choice), isChosen: true }]
      : []),
    ...builtIn,
    { label: 'Mod 11', algorithm: weighted({ weights: fallingWeights(length), modulus: 11 }) },
    { label: 'Digit sum', algorithm: weighted({ weights: Array(length).fill(1), modulus: 10 }) },
    { label: 'BSD checksum', algorithm: reducedToOneDigit(bsdSum), isSimulated: true },
    { label: 'BLAKE2b', algorithm: reducedToOneDigit(blakeSum), isSimulated: true },
  ];
}
