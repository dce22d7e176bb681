import type { Algorithm, Anatomy } from './algorithm.js';
import { DIGITS } from './arithmetic.js';

/**
 * An algorithm with one check character, from the test alone: computing is trying each character,
 * so no rule needs its inverse written out.
 * @internal
 */
export function singleCheck(
  passes: (characters: string) => boolean,
  anatomy: Anatomy = {},
): Algorithm {
  const choices = [...((anatomy.alphabet ?? DIGITS) + (anatomy.checkLetters ?? ''))];
  const isValid = (characters: string): boolean =>
    typeof characters === 'string' && characters.length > 1 && passes(characters);
  return {
    isValid,
    compute: (body) =>
      typeof body === 'string' ? choices.find((check) => isValid(body + check)) : undefined,
    anatomy,
  };
}
