import type { Scheme } from '../scheme.js';

/**
 * Characters that pass for one another: first ASCII, then Cyrillic and Greek capitals, and the
 * small letters that resemble Latin ones. Cleaning has turned a small `l` into `L`.
 */
const FAMILIES =
  '0OОΟоο 1IІΙіι 1L 2ZΖ 3Зз 5SЅѕ 8BВΒв AАΑа CСс EЕΕе HНΗн JЈј KКΚкκ MМΜм NΝ PРΡрρ TТΤт XХΧхχ YУΥу';

const relatives: Record<string, string> = {};
for (const family of FAMILIES.split(' ')) {
  for (const member of family) relatives[member] = (relatives[member] ?? '') + family;
}

/** The characters of the alphabet that this one could have been typed for. */
export function twinsOf(character: string, alphabet: string): string[] {
  return [...(relatives[character] ?? '')].filter(
    (twin) => twin !== character && alphabet.includes(twin),
  );
}

export function replaceAt(value: string, place: number, characters: string): string {
  return value.slice(0, place) + characters + value.slice(place + characters.length);
}

export function alphabetOf(scheme: Scheme<unknown, never>): string {
  return scheme.alphabet ?? '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
}

/** The twins of the character at a place that the scheme allows there. */
export function fittingTwins(
  scheme: Scheme<unknown, never>,
  value: string,
  place: number,
): string[] {
  return twinsOf(value[place]!, alphabetOf(scheme)).filter((twin) => {
    const result = scheme.parse(replaceAt(value, place, twin));
    return result.ok || result.problem.code !== 'character' || !result.problem.at.includes(place);
  });
}
