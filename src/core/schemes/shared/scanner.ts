// What a bar code scanner sends besides the number.
import { gs1 } from '../../algorithms/gs1.js';
import { problem, type Wrapper } from '../../rules.js';

/** The symbology identifier that some scanners send first, such as `]E0`. */
export const SYMBOLOGY = '\\][A-Z]\\d';

const isPublication = (characters: string): boolean => /^97[789]\d+$/.test(characters);

/** The 2 or 5 digits beside the bar code of a book or a serial. */
export const addOn: Wrapper = {
  unwrap: (characters) =>
    (characters.length === 15 || characters.length === 18) && isPublication(characters)
      ? { value: characters.slice(0, 13), warning: problem('add-on') }
      : undefined,
  isUnderway: (characters) =>
    characters.length > 13 &&
    characters.length < 18 &&
    isPublication(characters) &&
    gs1.isValid(characters.slice(0, 13)),
};

/** The GTIN is field 01. Without brackets, only a common field may follow: batch, date or serial. */
const ELEMENT_STRING = /^(?:\(.*)?\(01\)(\d{14})(?:\(|$)|^01(\d{14})(?:(?:1[01357]|21).|$)/;

/** A GS1 element string, such as `(01)38312345678916(17)030525`, or else an add-on. */
export const elementStringOrAddOn: Wrapper = {
  unwrap(characters) {
    const match = characters.length > 15 && ELEMENT_STRING.exec(characters);
    return match
      ? { value: match[1] ?? match[2]!, warning: problem('element-string') }
      : addOn.unwrap(characters);
  },
  isUnderway: (characters) =>
    /^\((?:0(?:1(?:\)\d{0,13})?)?)?$|^01(?:\d{13}|\d{14}[12]\d?)$/.test(characters) ||
    addOn.isUnderway(characters),
};
