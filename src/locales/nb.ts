// Norwegian bokmål. Model-written, and not reviewed by a native speaker.
import { MAX_LENGTH } from '../core/clean.js';
import type { Catalogue, Facts } from '../core/messages/catalogue.js';
import { compose } from '../core/messages/compose.js';
import { listOf } from '../core/messages/intl.js';
import { registerBuiltIn } from '../core/messages/languages.js';

const COMPARE = 'Sammenlign hele nummeret med originalen.';

const unit = ({ letters }: Facts): string => (letters ? 'tegn' : 'siffer');
const units = ({ letters }: Facts): string => (letters ? 'tegn' : 'sifre');
const marked = (facts: Facts): string =>
  facts.places.length > 1
    ? `de markerte ${facts.letters ? 'tegnene' : 'sifrene'}`
    : `det markerte ${facts.letters ? 'tegnet' : 'sifferet'}`;
const named = (character: string): string =>
  character === '0' ? 'en null' : `${character > '9' ? 'bokstaven' : 'sifferet'} ${character}`;

const catalogue: Catalogue = {
  empty: 'Skriv inn nummeret.',
  'scientific-notation':
    'Et regneark har rundet av nummeret, og sifre er tapt. Kopier det fra originalen.',
  'keyboard-layout':
    'Dette er symbolene på talltastene. Hold inne Skift, eller sjekk tastaturoppsettet.',
  character: (facts) =>
    facts.letters
      ? `Fjern eller bytt ut ${marked(facts)}.`
      : `Det skal stå en bokstav i stedet for ${marked(facts)}.`,
  'too-short.bank-code': 'Avslutt med skråstrek og de fire sifrene i bankkoden.',
  'too-long.bank-code': 'Bankkoden etter skråstreken har bare fire sifre.',
  'too-long.limit': `Teksten er for lang: over ${MAX_LENGTH} tegn. Skriv inn bare nummeret.`,
  checksum: `Noe er tastet feil. ${COMPARE}`,
  structure: `Ingen numre av denne typen ser slik ut. ${COMPARE}`,
  'structure.country': 'Ingen IBAN begynner med disse to bokstavene. Sjekk landkoden.',
  'structure.date': 'Denne datoen finnes ikke. Sjekk de markerte sifrene.',
  'structure.month': 'Denne måneden finnes ikke. Sjekk de markerte sifrene.',
  'structure.start': 'Nummeret kan ikke begynne med {character}. Sjekk det første sifferet.',
  'national-check':
    'Kontonummeret inne i dette IBAN-nummeret har en feil. Spør den du fikk det av.',
  'wrong-kind': 'Dette er en annen type nummer. Sjekk at du kopierte det riktige.',
  'not-accepted': 'Denne typen nummer kan ikke brukes her. Skriv inn et annet.',
  'not-accepted.country':
    'Kontoer i dette landet ({country}) kan ikke brukes her. Skriv inn en annen.',
  'not-accepted.sepa':
    'Dette landet ({country}) er utenfor SEPA. Skriv inn en konto innenfor SEPA.',
  'not-accepted.brand': 'Denne korttypen kan ikke brukes her. Prøv et annet kort.',
  'not-accepted.synthetic': 'Dette er et testnummer. Skriv inn et ekte nummer.',

  ...compose({
    expected: (facts) =>
      `${facts.country ? `Et IBAN fra ${facts.country} har` : 'Nummeret skal ha'} ${facts.expected} ${units(facts)}.`,
    entered: ({ length }) => `Du har skrevet ${length}.`,
    tooFew: ({ difference }) => `Det mangler ${difference > 1 ? difference : 'ett'}.`,
    tooMany: ({ difference }) => `Det er ${difference > 1 ? difference : 'ett'} for mye.`,
    partTooShort: 'En del av nummeret mangler.',
    partTooLong: 'En del av nummeret er for lang.',
    checkMarks: (facts) =>
      facts.sure ? `Sjekk ${marked(facts)}.` : `Sammenlign ${marked(facts)} med originalen.`,
    lookBesideMarks: (facts) => `${facts.sure ? 'Se' : 'Se først'} ved siden av ${marked(facts)}.`,
    compareWhole: COMPARE,
    guesses: {
      compare: (facts) => `Er ett ${unit(facts)} feil, eller har to byttet plass?`,
      'wrong-character': (facts) => `Er ett ${unit(facts)} tastet feil?`,
      swap: ({ swappedLetters, sure }) =>
        `Har to ${swappedLetters ? 'tegn' : 'sifre'} byttet plass${sure ? '' : ', eller er ett feil'}?`,
      'jump-swap': (facts) => `Står tre ${units(facts)} i omvendt rekkefølge?`,
      twin: (facts) => `Er to like ${units(facts)} tastet feil, som 33 for 22?`,
      'jump-twin': (facts) => `Er samme ${unit(facts)} tastet feil to ganger?`,
      phonetic: 'Hørt feil, som fjorten for førti?',
      missing: (facts) => `Mangler det et ${unit(facts)}?`,
      zero: 'Har en null i starten falt bort?',
      extra: (facts) => `Er det ett ${unit(facts)} for mye?`,
      'look-alike': ({ character, intended }) =>
        character > 'Z'
          ? `Den markerte bokstaven er fra et annet alfabet. Skal det være ${named(intended)}?`
          : `Du har skrevet ${named(character)}. Skal det være ${named(intended)}?`,
    },
  }),
  places: (facts) =>
    `Markert: ${listOf(
      'nb',
      facts.places.map((place) => `${place}.`),
    )} ${unit(facts)}.`,
  suggestion: 'Endre til {value}',
  undo: 'Angre endringen',

  unchecked: 'Ikke noe kontrollsiffer, så en tastefeil blir ikke oppdaget',
  'add-on': 'Sifrene etter det 13. leses som en tilleggskode og tas ikke med.',
  'element-string': 'Bare varenummeret hentes fra denne koden.',
  'unregistered-country':
    'Dette landet står ikke i IBAN-registeret. Noen banker kan avvise nummeret.',
  'unusual-length': 'Kort av denne typen har vanligvis {expected} sifre. Dette har {length}.',
  'unusual-order': 'De markerte sifrene er sjelden 000. Sammenlign dem med originalen.',
  'unconfirmed-check': `De to siste sifrene er ikke som ventet. ${COMPARE}`,

  born: 'Født {value}',
  'born.year': 'årstall som slutter på {value}',
  female: 'Kvinne',
  male: 'Mann',
  'fnr.birth': 'Fødselsnummer',
  'fnr.d': 'D-nummer',
  'fnr.h': 'H-nummer: et lokalt hjelpenummer, ikke et fødselsnummer',
  'fnr.fh': 'FH-nummer: et felles hjelpenummer, ikke et fødselsnummer',
  'fnr.synthetic': 'Testidentitet',
  'nir.department': 'Departement {value}',
  'nir.abroad': 'Født i utlandet',
  'nir.provisional': 'Midlertidig nummer',
  'sin.temporary': 'Midlertidig bosatt',
  bank: 'Bankkode {value}',
  'gtin.office': 'Tildelt av GS1 {value}',
  barcode: 'Strekkode {value}',
  setup: 'Feltet er ikke satt opp riktig. Si fra til den som eier siden.',
};

registerBuiltIn('nb', catalogue);
