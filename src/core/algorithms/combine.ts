import type { Algorithm, Sum } from './algorithm.js';

/** The body, then the check characters of `first`, then those of `second`, each over the body. */
export function combine(first: Algorithm, second: Algorithm): Algorithm {
  const firstLength = first.anatomy?.checkLength ?? 1;
  const secondLength = second.anatomy?.checkLength ?? 1;
  const checkLength = firstLength + secondLength;

  const forFirst = (characters: string): string => characters.slice(0, -secondLength);
  const forSecond = (characters: string): string =>
    characters.slice(0, -checkLength) + characters.slice(-secondLength);
  const sumsOf = (part: Algorithm, view: typeof forFirst): Sum[] | undefined =>
    part.anatomy?.sums?.map((sum) => ({ ...sum, of: (characters) => sum.of(view(characters)) }));
  const firstSums = sumsOf(first, forFirst);
  const secondSums = sumsOf(second, forSecond);

  return {
    isValid: (characters) =>
      typeof characters === 'string' &&
      first.isValid(forFirst(characters)) &&
      second.isValid(forSecond(characters)),
    compute(body) {
      const checks = [first.compute(body), second.compute(body)];
      return checks.includes(undefined) ? undefined : checks.join('');
    },
    anatomy: {
      checkLength,
      alphabet: first.anatomy?.alphabet,
      checkLetters: [
        ...new Set((first.anatomy?.checkLetters ?? '') + (second.anatomy?.checkLetters ?? '')),
      ].join(''),
      sums: firstSums && secondSums && [...firstSums, ...secondSums],
    },
  };
}
