import type { Algorithm } from './algorithms/algorithm.js';
import { DIGITS } from './algorithms/arithmetic.js';
import {
  algorithmByName,
  type AlgorithmName,
  type AlgorithmSettings,
} from './algorithms/by-name.js';
import { createScheme } from './create-scheme.js';
import type { Scheme } from './scheme.js';

export interface SchemeDefinition extends AlgorithmSettings {
  /** An algorithm, or a built-in one's name. The check characters come last. */
  algorithm: Algorithm | AlgorithmName;
  /** `#` for each character, parted by spaces, hyphens, dots or slashes: `####-####`. */
  mask: string;
  id?: string;
  /** A valid number. One is made up if this is left out. */
  example?: string;
}

export interface DefinedInfo {
  body: string;
  check: string;
}

const MAX_PLACES = 64;
const MAX_CHECK_LENGTH = 6;

function countPlaces(mask: string): number {
  const places =
    typeof mask === 'string' && mask.length <= 2 * MAX_PLACES ? mask.split('#').length - 1 : 0;
  if (places < 2 || places > MAX_PLACES || !/^#[# ./-]*#$/.test(mask)) {
    throw new RangeError(
      `The mask "${mask}" cannot be used. Write # for each of 2 to ${MAX_PLACES} characters, ` +
        'with only spaces, hyphens, dots or slashes between them, as in "####-####".',
    );
  }
  return places;
}

/** Some body and its check. Finding one proves that the algorithm and the mask fit together. */
function makeUpNumber(algorithm: Algorithm, alphabet: string, length: number): DefinedInfo {
  const run = alphabet.repeat(length + 1);
  for (let start = 1; start <= alphabet.length; start++) {
    for (
      let checkLength = 1;
      checkLength <= MAX_CHECK_LENGTH && checkLength < length;
      checkLength++
    ) {
      // The last character varies, because not every body has a check.
      for (const last of alphabet) {
        const body = run.slice(start, start + length - checkLength - 1) + last;
        const check = algorithm.compute(body);
        if (check?.length === checkLength && !check.includes(' ')) return { body, check };
      }
    }
  }
  throw new RangeError(`The algorithm makes no number with the mask's ${length} characters.`);
}

/**
 * A scheme for an in-house number.
 * @throws RangeError if the mask or the algorithm cannot be used.
 */
export function defineScheme(definition: SchemeDefinition): Scheme<DefinedInfo> {
  const { mask, id = 'custom', algorithm: given } = definition;
  const algorithm = typeof given === 'object' && given ? given : algorithmByName(given, definition);
  const length = countPlaces(mask);
  const { alphabet: bodyAlphabet, checkLetters = '' } = algorithm.anatomy ?? {};
  // Cleaning drops spaces, so the space of the mod 37 code can be in no number.
  const alphabet = bodyAlphabet?.replace(' ', '') ?? DIGITS;
  if (/[^\dA-Z]/.test(alphabet)) {
    throw new RangeError(
      `A scheme's alphabet holds only digits and capitals, unlike "${alphabet}".`,
    );
  }

  const madeUp = makeUpNumber(algorithm, alphabet, length);
  const bodyLength = madeUp.body.length;
  const scheme = createScheme<DefinedInfo>({
    id,
    example: definition.example ?? madeUp.body + madeUp.check,
    mask,
    alphabet: alphabet + checkLetters,
    shape: (value) => (bodyAlphabet ? '' : 'n'.repeat(bodyLength)).padEnd(value.length, 'c'),
    lengths: [length],
    check: algorithm,
    info: (value) => ({ body: value.slice(0, bodyLength), check: value.slice(bodyLength) }),
  });
  if (!scheme.isValid(scheme.example)) {
    throw new RangeError(`The example "${scheme.example}" does not pass its own scheme.`);
  }
  return scheme;
}
