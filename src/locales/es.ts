// Spanish. Model-written, and not reviewed by a native speaker.
import { MAX_LENGTH } from '../core/clean.js';
import type { Catalogue, Facts } from '../core/messages/catalogue.js';
import { compose } from '../core/messages/compose.js';
import { listOf } from '../core/messages/intl.js';
import { registerBuiltIn } from '../core/messages/languages.js';

const COMPARE = 'Compare todo el número con el original.';

const unit = ({ letters }: Facts): string => (letters ? 'carácter' : 'dígito');
const units = ({ letters }: Facts): string => (letters ? 'caracteres' : 'dígitos');
const marked = (facts: Facts, one = 'el', many = 'los'): string =>
  facts.places.length > 1 ? `${many} ${units(facts)} marcados` : `${one} ${unit(facts)} marcado`;
const named = (character: string): string =>
  character === '0' ? 'un cero' : `${character > '9' ? 'la letra' : 'el dígito'} ${character}`;

const catalogue: Catalogue = {
  empty: 'Escriba el número.',
  'scientific-notation':
    'Una hoja de cálculo ha redondeado el número y se han perdido dígitos. Cópielo del original.',
  'keyboard-layout':
    'Son los símbolos de las teclas numéricas. Mantenga Mayús o revise la distribución del teclado.',
  character: (facts) =>
    facts.letters
      ? `Quite o cambie ${marked(facts)}.`
      : `Debe ir una letra en lugar ${marked(facts, 'del', 'de los')}.`,
  'too-short.bank-code': 'Termine con una barra y los cuatro dígitos del código del banco.',
  'too-long.bank-code': 'El código del banco, tras la barra, solo tiene cuatro dígitos.',
  'too-long.limit': `El texto es demasiado largo: más de ${MAX_LENGTH} caracteres. Escriba solo el número.`,
  checksum: `Hay algo mal escrito. ${COMPARE}`,
  structure: `Ningún número de este tipo tiene esta forma. ${COMPARE}`,
  'structure.country': 'Ningún IBAN empieza por estas dos letras. Revise el código del país.',
  'structure.date': 'Esta fecha no existe. Revise los dígitos marcados.',
  'structure.month': 'Este mes no existe. Revise los dígitos marcados.',
  'structure.start': 'Este número no puede empezar por {character}. Revise el primer dígito.',
  'national-check':
    'El número de cuenta que contiene este IBAN tiene un error. Consulte a quien se lo dio.',
  'wrong-kind': 'Es otro tipo de número. Compruebe que ha copiado el correcto.',
  'not-accepted': 'Este tipo de número no se admite aquí. Escriba otro.',
  'not-accepted.country': 'Las cuentas de este país ({country}) no se admiten aquí. Escriba otra.',
  'not-accepted.sepa':
    'Este país ({country}) está fuera de la zona SEPA. Escriba una cuenta de esa zona.',
  'not-accepted.brand': 'Esta marca de tarjeta no se admite aquí. Pruebe con otra tarjeta.',
  'not-accepted.synthetic': 'Es un número de prueba. Escriba uno real.',

  ...compose({
    expected: (facts) =>
      `${facts.country ? `Un IBAN de ${facts.country}` : 'Este número'} tiene ${facts.expected} ${units(facts)}.`,
    entered: ({ length }) => `Ha escrito ${length}.`,
    tooFew: ({ difference }) => (difference > 1 ? `Faltan ${difference}.` : 'Falta uno.'),
    tooMany: ({ difference }) => (difference > 1 ? `Sobran ${difference}.` : 'Sobra uno.'),
    partTooShort: 'Falta una parte del número.',
    partTooLong: 'Una parte del número es demasiado larga.',
    checkMarks: (facts) =>
      facts.sure ? `Revise ${marked(facts)}.` : `Compare ${marked(facts)} con el original.`,
    lookBesideMarks: (facts) =>
      `${facts.sure ? 'Mire' : 'Mire primero'} junto ${marked(facts, 'al', 'a los')}.`,
    compareWhole: COMPARE,
    guesses: {
      compare: (facts) => `¿Un ${unit(facts)} mal escrito, o dos intercambiados?`,
      'wrong-character': (facts) => `¿Un ${unit(facts)} mal escrito?`,
      swap: ({ swappedLetters, sure }) =>
        `¿Dos ${swappedLetters ? 'caracteres' : 'dígitos'} intercambiados${sure ? '' : ', o uno mal escrito'}?`,
      'jump-swap': (facts) => `¿Tres ${units(facts)} en orden inverso?`,
      twin: (facts) => `¿Un ${unit(facts)} doble mal escrito, como 33 por 22?`,
      'jump-twin': (facts) => `¿El mismo ${unit(facts)} mal escrito dos veces?`,
      phonetic: '¿Se oyó mal, como trece por treinta?',
      missing: (facts) => `¿Falta un ${unit(facts)}?`,
      zero: '¿Se ha perdido un cero al principio?',
      extra: (facts) => `¿Sobra un ${unit(facts)}?`,
      'look-alike': ({ character, intended }) =>
        character > 'Z'
          ? `La letra marcada es de otro alfabeto. ¿Debería ser ${named(intended)}?`
          : `Ha escrito ${named(character)}. ¿Debería ser ${named(intended)}?`,
    },
  }),
  places: ({ places }) =>
    `${places.length > 1 ? 'Posiciones marcadas' : 'Posición marcada'}: ${listOf('es', places)}.`,
  suggestion: 'Cambiar a {value}',
  undo: 'Deshacer el cambio',

  unchecked: 'Sin dígito de control: una errata pasaría inadvertida',
  'add-on': 'Los dígitos tras el 13.º se leen como un suplemento y no se incluyen.',
  'element-string': 'De este código solo se toma el número del producto.',
  'unregistered-country':
    'Este país no figura en el registro de IBAN. Algunos bancos pueden rechazarlo.',
  'unusual-length':
    'Las tarjetas de esta marca suelen tener {expected} dígitos. Esta tiene {length}.',
  'unusual-order': 'Los dígitos marcados no suelen ser 000. Compárelos con el original.',
  'unconfirmed-check': `Los dos últimos dígitos no son los esperados. ${COMPARE}`,

  born: 'Nacimiento: {value}',
  'born.year': 'año terminado en {value}',
  female: 'Mujer',
  male: 'Hombre',
  'fnr.birth': 'Fødselsnummer',
  'fnr.d': 'Número D',
  'fnr.h': 'Número H: un número auxiliar local, no un fødselsnummer',
  'fnr.fh': 'Número FH: un número auxiliar nacional, no un fødselsnummer',
  'fnr.synthetic': 'Identidad de prueba',
  'nir.department': 'Departamento {value}',
  'nir.abroad': 'Nacimiento en el extranjero',
  'nir.provisional': 'Número provisional',
  'sin.temporary': 'Residente temporal',
  bank: 'Código del banco {value}',
  'gtin.office': 'Asignado por GS1 {value}',
  barcode: 'Código de barras {value}',
  setup: 'Este campo está mal configurado. Avise al responsable de la página.',
};

registerBuiltIn('es', catalogue);
