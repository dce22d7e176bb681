import type { Algorithm } from '../../algorithms/algorithm.js';
import { digitAt, weightedSum } from '../../algorithms/arithmetic.js';
import { singleCheck } from '../../algorithms/single-check.js';

/**
 * The mod 11 check of former Yugoslavia, where a check of 10 is written 0.
 * @param weights The body's.
 * @param isIssued Whether numbers with this check, from 0 to 10, exist at all.
 */
export function mod11WithTenAsZero(
  weights: readonly number[],
  isIssued: (check: number, digits: string) => boolean = () => true,
): Algorithm {
  return singleCheck((digits) => {
    const check = (11 - (weightedSum(digits, weights) % 11)) % 11;
    return check % 10 === digitAt(digits, weights.length) && isIssued(check, digits);
  });
}
