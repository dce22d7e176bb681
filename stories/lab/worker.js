// Computes off the page's thread, and reports its progress.
import { simulate, undetectedRate } from '../../src/analysis/index.ts';
import { weighted } from '../../src/core/index.ts';
import { contendersFor, fallingWeights } from './contenders.js';
import { SLIPS, TRIALS } from './slips.js';

const MODULI = Array.from({ length: 100 }, (_, index) => index + 2);

onmessage = ({ data: choice }) => {
  const { length } = choice;
  const contenders = contendersFor(choice);
  const steps = contenders.length * SLIPS.length + MODULI.length;
  let done = 0;
  const step = (rate) => {
    postMessage({ progress: ++done / steps });
    return rate;
  };

  const weights = choice.name === 'weighted' ? choice.weights : fallingWeights(length);
  const curve = MODULI.map((modulus) => [
    modulus,
    step(undetectedRate(weighted({ weights, modulus }), { length, error: 'double' })),
  ]);
  const rows = contenders.map(({ algorithm, ...row }) => ({
    ...row,
    missed: SLIPS.map(({ error }) =>
      step(
        (row.isSimulated ? simulate : undetectedRate)(algorithm, {
          length,
          error,
          trials: TRIALS,
          seed: 1,
        }),
      ),
    ),
  }));
  postMessage({ results: { rows, curve, weights } });
};
