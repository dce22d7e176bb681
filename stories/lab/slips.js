/** The table's columns. A share is the per cent of all slips in Verhoeff's count. */
export const SLIPS = [
  { error: 'wrong-character', label: 'One wrong', example: '1 → 7', share: 79.1 },
  { error: 'swap', label: 'Swap', example: '12 → 21', share: 10.2 },
  { error: 'jump-swap', label: 'Jump swap', example: '123 → 321', share: 0.8 },
  { error: 'twin', label: 'Twin', example: '22 → 33', share: 0.5 },
  { error: 'phonetic', label: 'Misheard', example: '14 → 40', share: 0.5 },
  { error: 'jump-twin', label: 'Jump twin', example: '121 → 323', share: 0.3 },
  // Stands in for the rest of his count.
  { error: 'double', label: 'Any two wrong', example: '123 → 729', share: 8.6 },
];

export const TRIALS = 10_000;
