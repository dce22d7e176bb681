import type { Algorithm } from './algorithm.js';
import { DIGITS, modulo, remainderOf } from './arithmetic.js';
import { requireInteger } from './settings.js';

/**
 * The check is the body's remainder: one character up to modulus 13 (10 to 12 are X, Y, Z),
 * and zero-padded digits above that.
 */
export function remainder({ modulus }: { modulus: number }): Algorithm {
  requireInteger('The modulus', modulus, 2, 1e6);
  const checkLength = modulus > 13 ? String(modulus - 1).length : 1;
  const checkLetters = checkLength > 1 ? '' : 'XYZ'.slice(0, Math.max(modulus - 10, 0));

  function compute(body: string): string | undefined {
    if (typeof body !== 'string' || !/^\d+$/.test(body)) return undefined;
    const rest = remainderOf(body, modulus);
    return checkLength > 1
      ? String(rest).padStart(checkLength, '0')
      : (DIGITS + checkLetters)[rest];
  }

  const of = (digits: string): number =>
    modulo(
      remainderOf(digits.slice(0, -checkLength), modulus) - Number(digits.slice(-checkLength)),
      modulus,
    );

  return {
    isValid: (characters) =>
      typeof characters === 'string' &&
      compute(characters.slice(0, -checkLength)) === characters.slice(-checkLength),
    compute,
    anatomy: { checkLength, checkLetters, sums: [{ modulus, of }] },
  };
}
