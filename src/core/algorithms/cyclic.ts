/** Digits times weights that repeat from the right, mod 10; `NaN` if one is not a digit. */
export function cyclicSum(digits: string, weights: readonly number[]): number {
  let sum = 0;
  let turn = 0;
  for (let place = digits.length - 1; place >= 0; place--) {
    const digit = digits.charCodeAt(place) - 48;
    if (digit < 0 || digit > 9) return NaN;
    sum += digit * weights[turn]!;
    if (++turn === weights.length) turn = 0;
  }
  return sum % 10;
}
