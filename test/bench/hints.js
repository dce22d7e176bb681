// How often the hints are right, on seeded, simulated slips. Fails if a target is missed.
import * as core from '../../dist/core/index.js';
import { SCHEME_NAMES, validNumber } from '../numbers.js';
import { seeded } from '../random.js';
import { mistype, placesOfSlip } from '../slips.js';
import { printTable } from './table.js';

const TRIALS = Number(process.env.TRIALS ?? 4000);
const MOST_MISSED = 0.02;

const VERHOEFF = {
  'wrong-character': 79.1,
  swap: 10.2,
  'jump-swap': 0.8,
  twin: 0.5,
  phonetic: 0.5,
  'jump-twin': 0.3,
};
const MIXES = [
  { title: "Verhoeff's slips that keep the length", shares: VERHOEFF, hasTargets: true },
  {
    title: 'The mix that the ranking assumes',
    shares: { ...VERHOEFF, missing: 12, extra: 8, 'look-alike': 2 },
  },
  {
    title: 'A different mix',
    shares: {
      'wrong-character': 40,
      swap: 22,
      'jump-swap': 3,
      twin: 2,
      phonetic: 2,
      'jump-twin': 1,
      missing: 10,
      extra: 14,
      'look-alike': 6,
    },
  },
  // No single slip explains these, so the limit on misses does not apply.
  {
    title: 'With 8.6% of two slips at once',
    shares: { ...VERHOEFF, two: 8.6 },
    isBeyondModel: true,
  },
];

/** Targets are the least shares of slips marked, and of swaps named. */
const ROWS = [
  { label: 'iban, Norway', name: 'iban', template: `NO${'#'.repeat(11)}`, targets: [0.98, 0.98] },
  { label: 'iban, Germany', name: 'iban', template: `DE${'#'.repeat(18)}`, targets: [0.93, 0.88] },
  ...SCHEME_NAMES.map((name) => ({
    label: core[name].id,
    name,
    targets: { fnr: [0.98, 0.97], nir: [0.96, 0.94] }[name],
  })),
];

function drawKind(shares, random) {
  let left = random.fraction() * Object.values(shares).reduce((sum, share) => sum + share);
  return Object.keys(shares).find((kind) => (left -= shares[kind]) < 0);
}

function measure({ name, template }, shares) {
  const random = seeded(2026);
  const scheme = core[name];
  const count = {
    caught: 0,
    hit: 0,
    missed: 0,
    marks: 0,
    swaps: 0,
    named: 0,
    top: 0,
    said: 0,
    sure: 0,
    sureRight: 0,
  };
  for (let trial = 0; trial < TRIALS; trial++) {
    const number = validNumber(core, name, random, template);
    const meant = scheme.clean(number);
    const kind = drawKind(shares, random);
    const slip = (text, slipKind) => mistype(text, slipKind, random);
    const typed =
      kind === 'two' ? slip(slip(meant, 'wrong-character'), 'wrong-character') : slip(meant, kind);
    // A slip that the check misses gets no hint at all.
    if (!typed || scheme.isValid(typed)) continue;

    const { hint, marks, candidates } = core.diagnose(scheme, typed);
    const isHit = placesOfSlip(meant, typed).some((place) => marks.includes(place));
    const [{ value, probability = 0 } = {}] = candidates;
    count.caught++;
    count.hit += isHit;
    count.missed += !isHit && marks.length > 0;
    count.marks += marks.length;
    count.swaps += kind === 'swap';
    count.named += kind === 'swap' && hint === 'swap';
    count.top += value === number;
    count.said += probability;
    count.sure += probability >= 0.95;
    count.sureRight += probability >= 0.95 && value === number;
  }
  return count;
}

const percent = (part, whole) => (whole ? `${((100 * part) / whole).toFixed(1)}%` : '–');
const failures = [];

for (const { title, shares, hasTargets, isBeyondModel } of MIXES) {
  const rows = ROWS.map((row) => {
    const { caught, hit, missed, marks, swaps, named, top, said, sure, sureRight } = measure(
      row,
      shares,
    );
    const [leastMarked = 0, leastNamed = 0] = (hasTargets && row.targets) || [];
    const fail = (what) => failures.push(`${title}: ${row.label}: ${what}`);
    if (hit < caught * leastMarked) fail('too few slips are marked');
    if (named < swaps * leastNamed) fail('too few swaps are named');
    if (!isBeyondModel && missed > caught * MOST_MISSED) fail('marks miss too often');
    if (!isBeyondModel && sureRight < sure * 0.95) fail('candidates at 0.95 are wrong too often');
    return {
      Scheme: row.label,
      Caught: caught,
      Marked: percent(hit, caught),
      'All miss': percent(missed, caught),
      'Swaps named': percent(named, swaps),
      'Mean marks': hit + missed ? (marks / (hit + missed)).toFixed(1) : '–',
      'Top: said': percent(said, caught),
      'Top: right': percent(top, caught),
      'At 0.95: right': sure ? `${percent(sureRight, sure)} of ${sure}` : '–',
    };
  });
  printTable(title, rows);
}

console.log(`\n${failures.join('\n') || 'Every target is met.'}`);
process.exitCode = failures.length ? 1 : 0;
