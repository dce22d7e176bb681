import type { Algorithm, Sum } from './algorithm.js';
import { digitAt, modulo, range } from './arithmetic.js';
import { requireInteger } from './settings.js';

/**
 * Brown's code of 1974. With t check digits, the digits' halves (d / 5) form a multiple of
 * x^t + 1 over GF(2), and their rests (d mod 5) a multiple of x^t + 3 over GF(5).
 */
export function biquinary({ checkDigits = 1 }: { checkDigits?: number } = {}): Algorithm {
  requireInteger('checkDigits', checkDigits, 1, 3);

  /** One coefficient of the polynomial's remainder. In it, x^t has the value `root`. */
  const coefficient = (
    check: number,
    modulus: number,
    root: number,
    part: (digit: number) => number,
  ): Sum => ({
    modulus,
    of(digits) {
      let sum = 0;
      const first = (digits.length + check) % checkDigits;
      for (let place = first; place < digits.length; place += checkDigits) {
        sum = (sum * root + part(digitAt(digits, place))) % modulus;
      }
      return sum;
    },
  });

  const streams = range(0, checkDigits - 1).map((check): [Sum, Sum] => [
    coefficient(check, 2, 1, (digit) => Math.floor(digit / 5)),
    coefficient(check, 5, 2, (digit) => digit % 5),
  ]);
  const sums = streams.flat();

  return {
    isValid: (digits) =>
      typeof digits === 'string' &&
      digits.length > checkDigits &&
      sums.every((sum) => sum.of(digits) === 0),
    compute(body) {
      if (typeof body !== 'string' || !/^\d+$/.test(body)) return undefined;
      const padded = body + '0'.repeat(checkDigits);
      return streams
        .map(([binary, quinary]) => 5 * binary.of(padded) + modulo(-quinary.of(padded), 5))
        .join('');
    },
    anatomy: { checkLength: checkDigits, sums },
  };
}
