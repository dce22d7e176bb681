/** Seeded helpers, so that a failure can be repeated. */
export function seeded(seed) {
  let state = BigInt(seed);
  const fraction = () => {
    // Knuth's MMIX generator. Its high bits are the good ones.
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 32n) / 2 ** 32;
  };
  const below = (limit) => Math.floor(fraction() * limit);
  const pick = (choices) => choices[below(choices.length)];
  const DIGITS = '0123456789';
  const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  /** Fills in `#` with a digit and `@` with a letter. */
  const fill = (template) =>
    template.replace(/[#@]/g, (slot) => pick(slot === '#' ? DIGITS : LETTERS));
  return { fraction, below, pick, fill };
}
