// German. Model-written, and not reviewed by a native speaker.
import { MAX_LENGTH } from '../core/clean.js';
import type { Catalogue, Facts } from '../core/messages/catalogue.js';
import { compose } from '../core/messages/compose.js';
import { listOf } from '../core/messages/intl.js';
import { registerBuiltIn } from '../core/messages/languages.js';

const COMPARE = 'Vergleichen Sie die ganze Nummer mit dem Original.';

const units = ({ letters }: Facts): string => (letters ? 'Zeichen' : 'Ziffern');
const one = ({ letters }: Facts): string => (letters ? 'Ein Zeichen' : 'Eine Ziffer');
const marked = ({ places }: Facts): string =>
  places.length > 1 ? 'die markierten Stellen' : 'die markierte Stelle';
const named = (character: string): string =>
  character === '0'
    ? 'eine Null'
    : `${character > '9' ? 'der Buchstabe' : 'die Ziffer'} ${character}`;

const catalogue: Catalogue = {
  empty: 'Geben Sie die Nummer ein.',
  'scientific-notation':
    'Eine Tabellenkalkulation hat die Nummer gerundet, Ziffern fehlen. Übernehmen Sie sie aus dem Original.',
  'keyboard-layout':
    'Das sind die Symbole der Zifferntasten. Halten Sie die Umschalttaste oder prüfen Sie die Tastaturbelegung.',
  character: (facts) =>
    facts.letters
      ? 'Was markiert ist, kann dort nicht stehen. Entfernen oder ersetzen Sie es.'
      : `An ${marked(facts)} gehört ein Buchstabe.`,
  'too-short.bank-code': 'Am Ende stehen ein Schrägstrich und die vier Ziffern des Bankcodes.',
  'too-long.bank-code': 'Der Bankcode nach dem Schrägstrich hat nur vier Ziffern.',
  'too-long.limit': `Der Text ist zu lang: über ${MAX_LENGTH} Zeichen. Geben Sie nur die Nummer ein.`,
  checksum: `Hier steckt ein Tippfehler. ${COMPARE}`,
  structure: `Keine Nummer dieser Art sieht so aus. ${COMPARE}`,
  'structure.country': 'Keine IBAN beginnt mit diesen zwei Buchstaben. Prüfen Sie den Ländercode.',
  'structure.date': 'Dieses Datum gibt es nicht. Prüfen Sie die markierten Ziffern.',
  'structure.month': 'Diesen Monat gibt es nicht. Prüfen Sie die markierten Ziffern.',
  'structure.start':
    'Diese Nummer kann nicht mit {character} beginnen. Prüfen Sie die erste Ziffer.',
  'national-check':
    'Die Kontonummer in dieser IBAN enthält einen Fehler. Fragen Sie dort nach, wo Sie sie erhalten haben.',
  'wrong-kind':
    'Das ist eine andere Art von Nummer. Prüfen Sie, ob Sie die richtige kopiert haben.',
  'not-accepted': 'Diese Art von Nummer ist hier nicht möglich. Geben Sie eine andere ein.',
  'not-accepted.country':
    'Konten in diesem Land ({country}) sind hier nicht möglich. Geben Sie ein anderes ein.',
  'not-accepted.sepa':
    'Dieses Land ({country}) gehört nicht zum SEPA-Raum. Geben Sie ein SEPA-Konto ein.',
  'not-accepted.brand':
    'Diese Kartenmarke ist hier nicht möglich. Versuchen Sie eine andere Karte.',
  'not-accepted.synthetic': 'Das ist eine Testnummer. Geben Sie eine echte ein.',

  ...compose({
    expected: (facts) =>
      `${facts.country ? `Eine IBAN aus diesem Land (${facts.country})` : 'Diese Nummer'} hat ${facts.expected} ${units(facts)}.`,
    entered: ({ length }) => `Sie haben ${length} eingegeben.`,
    tooFew: (facts) =>
      facts.difference > 1 ? `Es fehlen ${facts.difference}.` : `${one(facts)} fehlt.`,
    tooMany: (facts) =>
      facts.difference > 1 ? `Es sind ${facts.difference} zu viel.` : `${one(facts)} ist zu viel.`,
    partTooShort: 'Ein Teil der Nummer fehlt.',
    partTooLong: 'Ein Teil der Nummer ist zu lang.',
    checkMarks: (facts) =>
      facts.sure
        ? `Prüfen Sie ${marked(facts)}.`
        : `Vergleichen Sie ${marked(facts)} mit dem Original.`,
    lookBesideMarks: ({ sure }) => `Sehen Sie ${sure ? '' : 'zuerst '}neben der Markierung nach.`,
    compareWhole: COMPARE,
    guesses: {
      compare: (facts) => `${one(facts)} vertippt oder zwei vertauscht?`,
      'wrong-character': (facts) => `${one(facts)} vertippt?`,
      swap: ({ swappedLetters, sure }) =>
        `Zwei ${swappedLetters ? 'Zeichen' : 'Ziffern'} vertauscht${sure ? '' : ' oder einmal vertippt'}?`,
      'jump-swap': (facts) => `Drei ${units(facts)} in umgekehrter Reihenfolge?`,
      twin: (facts) => `Zwei gleiche ${units(facts)} vertippt, wie 33 statt 22?`,
      'jump-twin': 'Zweimal derselbe Tippfehler?',
      phonetic: 'Verhört, wie vierzehn statt vierzig?',
      missing: (facts) => `${one(facts)} ausgelassen?`,
      zero: 'Ist am Anfang eine Null verloren gegangen?',
      extra: (facts) => `${one(facts)} zu viel?`,
      'look-alike': ({ character, intended }) =>
        character > 'Z'
          ? `Der markierte Buchstabe stammt aus einem anderen Alphabet. Ist ${named(intended)} gemeint?`
          : `Markiert ist ${named(character)}. Ist ${named(intended)} gemeint?`,
    },
  }),
  places: ({ places }) =>
    `Markiert: ${listOf(
      'de',
      places.map((place) => `${place}.`),
    )} Stelle.`,
  suggestion: 'In {value} ändern',
  undo: 'Änderung zurücknehmen',

  unchecked: 'Keine Prüfziffer, ein Tippfehler bliebe unbemerkt',
  'add-on': 'Die Ziffern nach der 13. gelten als Zusatzcode und werden nicht übernommen.',
  'element-string': 'Aus diesem Code wird nur die Artikelnummer übernommen.',
  'unregistered-country':
    'Dieses Land steht nicht im IBAN-Register. Manche Banken lehnen die Nummer ab.',
  'unusual-length': 'Karten dieser Marke haben meist {expected} Ziffern. Diese hat {length}.',
  'unusual-order': 'Die markierten Ziffern sind selten 000. Vergleichen Sie sie mit dem Original.',
  'unconfirmed-check': `Die letzten zwei Ziffern sind unerwartet. ${COMPARE}`,

  born: 'Geboren: {value}',
  'born.year': 'Jahr endet auf {value}',
  female: 'Weiblich',
  male: 'Männlich',
  'fnr.birth': 'Fødselsnummer',
  'fnr.d': 'D-Nummer',
  'fnr.h': 'H-Nummer: eine lokale Hilfsnummer, keine Fødselsnummer',
  'fnr.fh': 'FH-Nummer: eine landesweite Hilfsnummer, keine Fødselsnummer',
  'fnr.synthetic': 'Testidentität',
  'nir.department': 'Département {value}',
  'nir.abroad': 'Im Ausland geboren',
  'nir.provisional': 'Vorläufige Nummer',
  'sin.temporary': 'Befristeter Aufenthalt',
  bank: 'Bankcode {value}',
  'gtin.office': 'Vergeben von GS1 {value}',
  barcode: 'Strichcode {value}',
  setup: 'Dieses Feld ist nicht richtig eingerichtet. Informieren Sie den Betreiber der Seite.',
};

registerBuiltIn('de', catalogue);
