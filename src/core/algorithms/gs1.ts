import type { Algorithm } from './algorithm.js';
import { cyclicSum } from './cyclic.js';
import { singleCheck } from './single-check.js';

const WEIGHTS = [1, 3];
const of = (digits: string): number => cyclicSum(digits, WEIGHTS);

/** The check digit of EAN, UPC and ISBN-13. */
export const gs1: Algorithm = singleCheck((digits) => of(digits) === 0, {
  sums: [{ modulus: 10, of }],
});
