// French. Model-written, and not reviewed by a native speaker.
import { MAX_LENGTH } from '../core/clean.js';
import type { Catalogue, Facts } from '../core/messages/catalogue.js';
import { compose } from '../core/messages/compose.js';
import { listOf } from '../core/messages/intl.js';
import { registerBuiltIn } from '../core/messages/languages.js';

const COMPARE = 'Comparez tout le numéro avec l’original.';

const unit = ({ letters }: Facts): string => (letters ? 'caractère' : 'chiffre');
const marked = (facts: Facts, one = 'le', many = 'les'): string =>
  facts.places.length > 1 ? `${many} ${unit(facts)}s marqués` : `${one} ${unit(facts)} marqué`;
const named = (character: string): string =>
  character === '0' ? 'un zéro' : `${character > '9' ? 'la lettre' : 'le chiffre'} ${character}`;

const catalogue: Catalogue = {
  empty: 'Saisissez le numéro.',
  'scientific-notation':
    'Un tableur a arrondi ce numéro et des chiffres sont perdus. Recopiez-le depuis l’original.',
  'keyboard-layout':
    'Ce sont les symboles des touches de chiffres. Maintenez Maj ou vérifiez la disposition du clavier.',
  character: (facts) =>
    facts.letters
      ? `Supprimez ou remplacez ${marked(facts)}.`
      : `Il faut une lettre à la place ${marked(facts, 'du', 'des')}.`,
  'too-short.bank-code': 'Terminez par une barre oblique et les quatre chiffres du code banque.',
  'too-long.bank-code': 'Le code banque, après la barre oblique, n’a que quatre chiffres.',
  'too-long.limit': `Ce texte est trop long\u00a0: plus de ${MAX_LENGTH} caractères. Saisissez seulement le numéro.`,
  checksum: `Il y a une faute de frappe. ${COMPARE}`,
  structure: `Aucun numéro de ce type n’a cette forme. ${COMPARE}`,
  'structure.country': 'Aucun IBAN ne commence par ces deux lettres. Vérifiez le code du pays.',
  'structure.date': 'Cette date n’existe pas. Vérifiez les chiffres marqués.',
  'structure.month': 'Ce mois n’existe pas. Vérifiez les chiffres marqués.',
  'structure.start':
    'Ce numéro ne peut pas commencer par {character}. Vérifiez le premier chiffre.',
  'national-check':
    'Le numéro de compte contenu dans cet IBAN comporte une erreur. Redemandez-le à qui vous l’a donné.',
  'wrong-kind': 'C’est un autre type de numéro. Vérifiez que vous avez copié le bon.',
  'not-accepted': 'Ce type de numéro n’est pas accepté ici. Saisissez-en un autre.',
  'not-accepted.country':
    'Les comptes de ce pays ({country}) ne sont pas acceptés ici. Saisissez-en un autre.',
  'not-accepted.sepa':
    'Ce pays ({country}) est hors de la zone SEPA. Saisissez un compte de cette zone.',
  'not-accepted.brand': 'Ce réseau de carte n’est pas accepté ici. Essayez une autre carte.',
  'not-accepted.synthetic': 'C’est un numéro de test. Saisissez un vrai numéro.',

  ...compose({
    expected: (facts) =>
      `${facts.country ? `Un IBAN de ce pays (${facts.country})` : 'Ce numéro'} compte ${facts.expected} ${unit(facts)}s.`,
    entered: ({ length }) => `Vous en avez saisi ${length}.`,
    tooFew: ({ difference }) => `Il en manque ${difference > 1 ? difference : 'un'}.`,
    tooMany: ({ difference }) => `Il y en a ${difference > 1 ? difference : 'un'} de trop.`,
    partTooShort: 'Il manque une partie du numéro.',
    partTooLong: 'Une partie du numéro est trop longue.',
    checkMarks: (facts) =>
      facts.sure ? `Vérifiez ${marked(facts)}.` : `Comparez ${marked(facts)} avec l’original.`,
    lookBesideMarks: (facts) =>
      `${facts.sure ? 'Regardez' : 'Cherchez d’abord'} à côté ${marked(facts, 'du', 'des')}.`,
    compareWhole: COMPARE,
    guesses: {
      compare: (facts) => `Un ${unit(facts)} mal saisi, ou deux inversés\u00a0?`,
      'wrong-character': (facts) => `Un ${unit(facts)} mal saisi\u00a0?`,
      swap: ({ swappedLetters, sure }) =>
        `Deux ${swappedLetters ? 'caractères' : 'chiffres'} inversés${sure ? '' : ', ou un mal saisi'}\u00a0?`,
      'jump-swap': (facts) => `Trois ${unit(facts)}s dans l’ordre inverse\u00a0?`,
      twin: (facts) => `Un ${unit(facts)} double mal saisi, comme 33 pour 22\u00a0?`,
      'jump-twin': (facts) => `Le même ${unit(facts)} mal saisi deux fois\u00a0?`,
      phonetic: 'Mal entendu, comme treize pour trente\u00a0?',
      missing: (facts) => `Un ${unit(facts)} oublié\u00a0?`,
      zero: 'Un zéro a-t-il disparu au début\u00a0?',
      extra: (facts) => `Un ${unit(facts)} de trop\u00a0?`,
      'look-alike': ({ character, intended }) =>
        character > 'Z'
          ? `La lettre marquée vient d’un autre alphabet. Faut-il lire ${named(intended)}\u00a0?`
          : `Vous avez saisi ${named(character)}. Faut-il lire ${named(intended)}\u00a0?`,
    },
  }),
  places: ({ places }) =>
    `${places.length > 1 ? 'Positions marquées' : 'Position marquée'}\u00a0: ${listOf('fr', places)}.`,
  suggestion: 'Remplacer par {value}',
  undo: 'Annuler le remplacement',

  unchecked: 'Pas de clé de contrôle\u00a0: une faute de frappe passerait inaperçue',
  'add-on': 'Les chiffres après le 13e sont lus comme un supplément et laissés de côté.',
  'element-string': 'Seul le numéro du produit est repris de ce code.',
  'unregistered-country':
    'Ce pays ne figure pas au registre des IBAN. Certaines banques peuvent le refuser.',
  'unusual-length':
    'Les cartes de ce réseau ont d’habitude {expected} chiffres. Celle-ci en a {length}.',
  'unusual-order': 'Les chiffres marqués sont rarement 000. Comparez-les avec l’original.',
  'unconfirmed-check': `Les deux derniers chiffres sont inattendus. ${COMPARE}`,

  born: 'Naissance\u00a0: {value}',
  'born.year': 'année en {value}',
  female: 'Femme',
  male: 'Homme',
  'fnr.birth': 'Fødselsnummer',
  'fnr.d': 'Numéro D',
  'fnr.h': 'Numéro H\u00a0: numéro auxiliaire local, pas un fødselsnummer',
  'fnr.fh': 'Numéro FH\u00a0: numéro auxiliaire national, pas un fødselsnummer',
  'fnr.synthetic': 'Identité de test',
  'nir.department': 'Département {value}',
  'nir.abroad': 'Naissance à l’étranger',
  'nir.provisional': 'Numéro provisoire',
  'sin.temporary': 'Résident temporaire',
  bank: 'Code banque {value}',
  'gtin.office': 'Attribué par GS1 {value}',
  barcode: 'Code-barres {value}',
  setup: 'Ce champ est mal configuré. Prévenez le responsable de cette page.',
};

registerBuiltIn('fr', catalogue);
