import type { Algorithm } from './algorithm.js';
import { multiply, powersOf } from './dihedral.js';
import { folded } from './folded.js';

export const VERHOEFF_PERMUTATION = '1576283094';
const permute = powersOf(VERHOEFF_PERMUTATION);

// The product runs from the right, so a fold from the left puts each new factor in front.
export const verhoeff: Algorithm = folded((state, digit, place, length) =>
  multiply(permute(digit, length - 1 - place), state),
);
