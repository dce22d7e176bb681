// Made-up valid numbers of every scheme, for property tests and benchmarks.

const two = (number) => String(number).padStart(2, '0');
const day = ({ below }) => two(1 + below(28));
const month = ({ below }) => two(1 + below(12));
const digits = (count) => '#'.repeat(count);

/** Bodies for `complete`, with `#` for any digit and `@` for any letter. */
const BODIES = {
  iban: ({ pick }) =>
    pick([
      `NO${digits(11)}`,
      `DE${digits(18)}`,
      `GB@@@@${digits(14)}`,
      `NL@@@@${digits(10)}`,
      `FR${digits(23)}`,
      `ES${digits(20)}`,
    ]),
  nir: (random) => `${random.pick('12')}##${month(random)}${random.below(50) ? '##' : '2A'}######`,
  fnr: (random) => `${day(random)}${month(random)}#####`,
  duf: () => `20${digits(8)}`,
  sin: () => digits(8),
  emso: (random) => `${day(random)}${month(random)}9##50###`,
  siTax: () => digits(7),
  siHealth: () => digits(8),
  rodneCislo: (random) => `##${two(Number(month(random)) + random.pick([0, 50]))}${day(random)}###`,
  npi: () => `1${digits(8)}`,
  matura: () => digits(5),
  rib: () => digits(21),
  noAccount: () => digits(10),
  siAccount: () => digits(13),
  czAccount: ({ pick }) =>
    `${pick(['', '', '19-'])}${pick('123456789')}${digits(pick([7, 8]))}/0${digits(3)}`,
  card: ({ pick }) => pick([`4${digits(14)}`, `52${digits(13)}`, `37${digits(12)}`]),
  dmBanknote: ({ pick }) => `??${digits(7)}?`.replace(/\?/g, () => pick('ADGKLNSUYZ')),
  isbn: ({ pick }) => pick([digits(9), `978${digits(9)}`, `978${digits(9)}`]),
  issn: () => digits(7),
  ismn: () => `9790${digits(8)}`,
  gtin: ({ pick }) => digits(pick([7, 11, 12, 12, 13])),
  imei: () => digits(14),
  ticket: () => digits(14),
  uuid: ({ pick }) => digits(32).replace(/#/g, () => pick('0123456789ABCDEF')),
};

export const SCHEME_NAMES = Object.keys(BODIES);

/** @param template A body to use in place of the scheme's usual mix. */
export function validNumber(core, name, random, template) {
  // The same template until it succeeds, or countries with a national check would be rare.
  for (;;) {
    const chosen = template ?? BODIES[name](random);
    for (let tries = 0; tries < 2000; tries++) {
      const number = core[name].complete(random.fill(chosen));
      if (number) return number;
    }
  }
}
