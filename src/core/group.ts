/** Lays characters out on a mask such as `'### ###'`. Any that are left over follow at the end. */
export function group(characters: string, mask: string): string {
  let grouped = '';
  let place = 0;
  for (const character of characters) {
    while (place < mask.length && mask[place] !== '#') grouped += mask[place++];
    grouped += character;
    place++;
  }
  return grouped;
}
