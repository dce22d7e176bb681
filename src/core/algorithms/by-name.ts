import type { Algorithm } from './algorithm.js';
import { biquinary } from './biquinary.js';
import { damm } from './damm.js';
import { gs1 } from './gs1.js';
import { luhn } from './luhn.js';
import { mod97 } from './mod97.js';
import { remainder } from './remainder.js';
import { verhoeff } from './verhoeff.js';
import { weighted } from './weighted.js';

export interface AlgorithmSettings {
  /** For `weighted`: one for every place, the check character included. */
  weights?: readonly number[];
  /** For `weighted` and `remainder`. */
  modulus?: number;
}

const BY_NAME = {
  luhn: () => luhn,
  gs1: () => gs1,
  damm: () => damm,
  verhoeff: () => verhoeff,
  mod97: () => mod97,
  biquinary: () => biquinary(),
  remainder: ({ modulus }) => remainder({ modulus: modulus! }),
  weighted: ({ weights = [], modulus }) => weighted({ weights, modulus: modulus! }),
} satisfies Record<string, (settings: AlgorithmSettings) => Algorithm>;

export type AlgorithmName = keyof typeof BY_NAME;

export function algorithmByName(name: string, settings: AlgorithmSettings): Algorithm {
  if (!Object.hasOwn(BY_NAME, name)) {
    const names = Object.keys(BY_NAME).join(', ');
    throw new RangeError(`There is no algorithm "${name}". Choose one of: ${names}.`);
  }
  return BY_NAME[name as AlgorithmName](settings);
}
