// Czech. Model-written, and not reviewed by a native speaker.
import { MAX_LENGTH } from '../core/clean.js';
import type { Catalogue, Facts } from '../core/messages/catalogue.js';
import { compose } from '../core/messages/compose.js';
import { listOf, pluralOf } from '../core/messages/intl.js';
import { registerBuiltIn } from '../core/messages/languages.js';

const COMPARE = 'Porovnejte celé číslo s originálem.';

const units = ({ letters, longest }: Facts): string =>
  pluralOf(
    'cs',
    longest,
    letters ? { few: 'znaky', other: 'znaků' } : { few: 'číslice', other: 'číslic' },
  );
const marked = ({ places }: Facts): string =>
  places.length > 1 ? 'označená místa' : 'označené místo';
const named = (character: string): string =>
  character === '0' ? 'nula' : `${character > '9' ? 'písmeno' : 'číslice'} ${character}`;

const catalogue: Catalogue = {
  empty: 'Zadejte číslo.',
  'scientific-notation':
    'Tabulkový procesor číslo zaokrouhlil a číslice se ztratily. Opište je z originálu.',
  'keyboard-layout':
    'Toto jsou symboly z číselných kláves. Podržte Shift nebo zkontrolujte rozložení klávesnice.',
  character: (facts) =>
    facts.letters
      ? 'To, co je označeno, sem nepatří. Smažte to nebo nahraďte.'
      : `Na ${marked(facts)} patří písmeno.`,
  'too-short.bank-code': 'Na konec napište lomítko a čtyřmístný kód banky.',
  'too-long.bank-code': 'Kód banky za lomítkem má jen čtyři číslice.',
  'too-long.limit': `Text je příliš dlouhý: přes ${MAX_LENGTH} znaků. Zadejte jen číslo.`,
  checksum: `V čísle je překlep. ${COMPARE}`,
  structure: `Žádné číslo tohoto druhu takto nevypadá. ${COMPARE}`,
  'structure.country': 'Těmito dvěma písmeny žádný IBAN nezačíná. Zkontrolujte kód země.',
  'structure.date': 'Toto datum neexistuje. Zkontrolujte označené číslice.',
  'structure.month': 'Tento měsíc neexistuje. Zkontrolujte označené číslice.',
  'structure.start': 'Toto číslo nemůže začínat číslicí {character}. Zkontrolujte první číslici.',
  'national-check':
    'Číslo účtu uvnitř tohoto IBANu obsahuje chybu. Zeptejte se toho, kdo vám ho dal.',
  'wrong-kind': 'Toto je jiný druh čísla. Zkontrolujte, zda jste zkopírovali to správné.',
  'not-accepted': 'Tento druh čísla zde nelze použít. Zadejte jiné.',
  'not-accepted.country': 'Účty z této země ({country}) zde nelze použít. Zadejte jiný.',
  'not-accepted.sepa': 'Tato země ({country}) není v SEPA. Zadejte účet ze země SEPA.',
  'not-accepted.brand': 'Kartu této značky zde nelze použít. Zkuste jinou.',
  'not-accepted.synthetic': 'Toto je testovací číslo. Zadejte skutečné.',

  ...compose({
    expected: (facts) =>
      `${facts.country ? `IBAN z této země (${facts.country})` : 'Toto číslo'} má ${facts.expected} ${units(facts)}.`,
    entered: ({ length }) => `Zadali jste ${length}.`,
    tooFew: ({ difference }) => `Chybí ${difference}.`,
    tooMany: ({ difference }) =>
      `${pluralOf('cs', difference, { few: 'Přebývají', other: 'Přebývá' })} ${difference}.`,
    partTooShort: 'Část čísla chybí.',
    partTooLong: 'Část čísla je příliš dlouhá.',
    checkMarks: (facts) =>
      facts.sure ? `Zkontrolujte ${marked(facts)}.` : `Porovnejte ${marked(facts)} s originálem.`,
    lookBesideMarks: ({ sure }) => `Podívejte se ${sure ? '' : 'nejprve '}vedle označení.`,
    compareWhole: COMPARE,
    guesses: {
      compare: ({ letters }) =>
        letters
          ? 'Jeden chybný znak, nebo dva prohozené?'
          : 'Jedna chybná číslice, nebo dvě prohozené?',
      'wrong-character': ({ letters }) =>
        letters ? 'Jeden chybný znak?' : 'Jedna chybná číslice?',
      swap: ({ swappedLetters, sure }) =>
        `${swappedLetters ? 'Dva prohozené znaky' : 'Dvě prohozené číslice'}${sure ? '' : ', nebo jeden překlep'}?`,
      'jump-swap': ({ letters }) => `Tři ${letters ? 'znaky' : 'číslice'} v opačném pořadí?`,
      twin: 'Chybná dvojice, třeba 33 místo 22?',
      'jump-twin': 'Dvakrát stejný překlep?',
      phonetic: 'Přeslechnutí, třeba třináct místo třicet?',
      missing: ({ letters }) => (letters ? 'Vynechaný znak?' : 'Vynechaná číslice?'),
      zero: 'Neztratila se nula na začátku?',
      extra: ({ letters }) => (letters ? 'Znak navíc?' : 'Číslice navíc?'),
      'look-alike': ({ character, intended }) =>
        character > 'Z'
          ? `Označené písmeno je z jiné abecedy. Nemá to být ${named(intended)}?`
          : `Na označeném místě je ${named(character)}. Nemá to být ${named(intended)}?`,
    },
  }),
  places: ({ places }) =>
    `Označeno: ${listOf(
      'cs',
      places.map((place) => `${place}.`),
    )} místo.`,
  suggestion: 'Změnit na {value}',
  undo: 'Vrátit změnu',

  unchecked: 'Bez kontrolní číslice, překlep by se neodhalil',
  'add-on': 'Číslice za třináctou se čtou jako doplňkový kód a vynechávají se.',
  'element-string': 'Z tohoto kódu se přebírá jen číslo výrobku.',
  'unregistered-country': 'Tato země není v registru IBAN. Některé banky mohou číslo odmítnout.',
  'unusual-length': 'Karty této značky mívají {expected} číslic. Tato jich má {length}.',
  'unusual-order': 'Označené číslice nebývají 000. Porovnejte je s originálem.',
  'unconfirmed-check': `Poslední dvě číslice neodpovídají očekávání. ${COMPARE}`,

  born: 'Narození: {value}',
  'born.year': 'rok končící na {value}',
  female: 'Žena',
  male: 'Muž',
  'fnr.birth': 'Fødselsnummer',
  'fnr.d': 'D-číslo',
  'fnr.h': 'H-číslo: místní pomocné číslo, nikoli fødselsnummer',
  'fnr.fh': 'FH-číslo: celostátní pomocné číslo, nikoli fødselsnummer',
  'fnr.synthetic': 'Testovací identita',
  'nir.department': 'Departement {value}',
  'nir.abroad': 'Narození v zahraničí',
  'nir.provisional': 'Dočasné číslo',
  'sin.temporary': 'Přechodný pobyt',
  bank: 'Kód banky {value}',
  'gtin.office': 'Přidělilo GS1 {value}',
  barcode: 'Čárový kód {value}',
  setup: 'Toto pole není správně nastaveno. Dejte vědět správci stránky.',
};

registerBuiltIn('cs', catalogue);
