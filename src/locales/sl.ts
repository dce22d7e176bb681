// Slovenian. Model-written, and not reviewed by a native speaker.
import { MAX_LENGTH } from '../core/clean.js';
import type { Catalogue, Facts } from '../core/messages/catalogue.js';
import { compose } from '../core/messages/compose.js';
import { listOf, pluralOf } from '../core/messages/intl.js';
import { registerBuiltIn } from '../core/messages/languages.js';

const COMPARE = 'Primerjajte celotno številko z izvirnikom.';

const units = ({ letters, longest }: Facts): string =>
  pluralOf(
    'sl',
    longest,
    letters
      ? { two: 'znaka', few: 'znake', other: 'znakov' }
      : { two: 'števki', few: 'števke', other: 'števk' },
  );
const marked = ({ places }: Facts): string =>
  pluralOf('sl', places.length, {
    one: 'označeno mesto',
    two: 'označeni mesti',
    other: 'označena mesta',
  });
const named = (character: string): string =>
  character === '0' ? 'ničla' : `${character > '9' ? 'črka' : 'števka'} ${character}`;

const catalogue: Catalogue = {
  empty: 'Vnesite številko.',
  'scientific-notation':
    'Preglednica je številko zaokrožila in števke so izgubljene. Prepišite jo iz izvirnika.',
  'keyboard-layout':
    'To so simboli s številskih tipk. Držite tipko Shift ali preverite razporeditev tipkovnice.',
  character: (facts) =>
    facts.letters
      ? 'Kar je označeno, ne spada sem. Odstranite ali zamenjajte to.'
      : `Na ${marked(facts)} spada črka.`,
  'too-short.bank-code': 'Na koncu dodajte poševnico in štirimestno kodo banke.',
  'too-long.bank-code': 'Koda banke za poševnico ima le štiri števke.',
  'too-long.limit': `Besedilo je predolgo: več kot ${MAX_LENGTH} znakov. Vnesite samo številko.`,
  checksum: `V številki je tipkarska napaka. ${COMPARE}`,
  structure: `Nobena številka te vrste ni takšna. ${COMPARE}`,
  'structure.country': 'Noben IBAN se ne začne s tema črkama. Preverite kodo države.',
  'structure.date': 'Ta datum ne obstaja. Preverite označene števke.',
  'structure.month': 'Ta mesec ne obstaja. Preverite označeni števki.',
  'structure.start': 'Ta številka se ne more začeti s števko {character}. Preverite prvo števko.',
  'national-check':
    'Številka računa v tem IBAN-u vsebuje napako. Vprašajte tistega, ki vam jo je dal.',
  'wrong-kind': 'To je druga vrsta številke. Preverite, ali ste kopirali pravo.',
  'not-accepted': 'Te vrste številke tukaj ni mogoče uporabiti. Vnesite drugo.',
  'not-accepted.country':
    'Računov iz te države ({country}) tukaj ni mogoče uporabiti. Vnesite drugega.',
  'not-accepted.sepa': 'Ta država ({country}) ni v območju SEPA. Vnesite račun iz tega območja.',
  'not-accepted.brand': 'Kartice te znamke tukaj ni mogoče uporabiti. Poskusite z drugo.',
  'not-accepted.synthetic': 'To je testna številka. Vnesite pravo.',

  ...compose({
    expected: (facts) =>
      `${facts.country ? `IBAN iz te države (${facts.country})` : 'Ta številka'} ima ${facts.expected} ${units(facts)}.`,
    entered: ({ length }) => `Vnesli ste ${length}.`,
    tooFew: ({ difference }) =>
      `${pluralOf('sl', difference, { one: 'Manjka', two: 'Manjkata', few: 'Manjkajo', other: 'Manjka jih' })} ${difference}.`,
    tooMany: ({ difference }) =>
      `Odveč ${pluralOf('sl', difference, { one: 'je', two: 'sta', few: 'so', other: 'jih je' })} ${difference}.`,
    partTooShort: 'Del številke manjka.',
    partTooLong: 'Del številke je predolg.',
    checkMarks: (facts) =>
      facts.sure ? `Preverite ${marked(facts)}.` : `Primerjajte ${marked(facts)} z izvirnikom.`,
    lookBesideMarks: ({ sure }) => `${sure ? 'Poglejte' : 'Najprej poglejte'} ob oznaki.`,
    compareWhole: COMPARE,
    guesses: {
      compare: ({ letters }) =>
        letters ? 'En napačen znak ali dva zamenjana?' : 'Ena napačna števka ali dve zamenjani?',
      'wrong-character': ({ letters }) => (letters ? 'En napačen znak?' : 'Ena napačna števka?'),
      swap: ({ swappedLetters, sure }) =>
        `${swappedLetters ? 'Dva zamenjana znaka' : 'Dve zamenjani števki'}${sure ? '' : ' ali ena tipkarska napaka'}?`,
      'jump-swap': ({ letters }) =>
        `${letters ? 'Trije znaki' : 'Tri števke'} v obratnem vrstnem redu?`,
      twin: 'Napačen par, na primer 33 namesto 22?',
      'jump-twin': 'Dvakrat ista napaka?',
      phonetic: 'Narobe slišano, na primer štirinajst namesto štirideset?',
      missing: ({ letters }) => (letters ? 'Izpuščen znak?' : 'Izpuščena števka?'),
      zero: 'Se je na začetku izgubila ničla?',
      extra: ({ letters }) => (letters ? 'Znak preveč?' : 'Števka preveč?'),
      'look-alike': ({ character, intended }) =>
        character > 'Z'
          ? `Označena črka je iz druge pisave. Bi morala biti ${named(intended)}?`
          : `Označena je ${named(character)}. Bi morala biti ${named(intended)}?`,
    },
  }),
  places: ({ places }) =>
    `Označeno: ${listOf(
      'sl',
      places.map((place) => `${place}.`),
    )} mesto.`,
  suggestion: 'Spremeni v {value}',
  undo: 'Razveljavi spremembo',

  unchecked: 'Brez kontrolne števke, zato bi napaka ostala neopažena',
  'add-on': 'Števke za trinajsto se berejo kot dodatna koda in so izpuščene.',
  'element-string': 'Iz te kode se prevzame samo številka izdelka.',
  'unregistered-country': 'Te države ni v registru IBAN. Nekatere banke lahko številko zavrnejo.',
  'unusual-length': 'Kartice te znamke imajo običajno {expected} števk. Ta jih ima {length}.',
  'unusual-order': 'Označene števke običajno niso 000. Primerjajte jih z izvirnikom.',
  'unconfirmed-check': `Zadnji dve števki nista pričakovani. ${COMPARE}`,

  born: 'Rojstvo: {value}',
  'born.year': 'letnica se konča na {value}',
  female: 'Ženska',
  male: 'Moški',
  'fnr.birth': 'Fødselsnummer',
  'fnr.d': 'Številka D',
  'fnr.h': 'Številka H: lokalna pomožna številka, ne fødselsnummer',
  'fnr.fh': 'Številka FH: državna pomožna številka, ne fødselsnummer',
  'fnr.synthetic': 'Testna identiteta',
  'nir.department': 'Departma {value}',
  'nir.abroad': 'Rojstvo v tujini',
  'nir.provisional': 'Začasna številka',
  'sin.temporary': 'Začasno prebivanje',
  bank: 'Koda banke {value}',
  'gtin.office': 'Dodelil GS1 {value}',
  barcode: 'Črtna koda {value}',
  setup: 'To polje ni pravilno nastavljeno. Obvestite skrbnika strani.',
};

registerBuiltIn('sl', catalogue);
