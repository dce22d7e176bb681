import type { Algorithm } from './algorithm.js';
import { digitAt } from './arithmetic.js';
import { folded } from './folded.js';

/** Damm's totally anti-symmetric quasigroup of order 10. */
const ROWS = [
  '0317598642',
  '7092154863',
  '4206871359',
  '1750983426',
  '6123045978',
  '3674209581',
  '5869720134',
  '8945362017',
  '9438617205',
  '2581436790',
];

export const damm: Algorithm = folded((state, digit) => digitAt(ROWS[state]!, digit));
