/** A wrong setting is the developer's slip, not the user's, so it throws. */
export function requireInteger(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new RangeError(`${name} must be a whole number from ${least} to ${most}, not ${value}.`);
  }
}

export function requireAlphabet(alphabet: string): void {
  if (typeof alphabet !== 'string' || new Set(alphabet).size < Math.max(alphabet.length, 2)) {
    throw new RangeError('An alphabet needs two or more characters, each of them once.');
  }
}
