// Russian. Model-written, and not reviewed by a native speaker.
import { MAX_LENGTH } from '../core/clean.js';
import type { Catalogue, Facts } from '../core/messages/catalogue.js';
import { compose } from '../core/messages/compose.js';
import { listOf, pluralOf } from '../core/messages/intl.js';
import { registerBuiltIn } from '../core/messages/languages.js';

const COMPARE = 'Сверьте весь номер с оригиналом.';

const counted = ({ letters }: Facts, count: number): string =>
  pluralOf(
    'ru',
    count,
    letters
      ? { one: 'символ', few: 'символа', other: 'символов' }
      : { one: 'цифра', few: 'цифры', other: 'цифр' },
  );
const marked = ({ places }: Facts): string =>
  places.length > 1 ? 'отмеченные места' : 'отмеченное место';
const named = (character: string): string =>
  character === '0' ? 'ноль' : `${character > '9' ? 'латинская буква' : 'цифра'} ${character}`;

const catalogue: Catalogue = {
  empty: 'Введите номер.',
  'scientific-notation':
    'Электронная таблица округлила номер, и цифры потеряны. Скопируйте его из оригинала.',
  'keyboard-layout': 'Это символы с цифровых клавиш. Удерживайте Shift или проверьте раскладку.',
  character: (facts) =>
    facts.letters
      ? 'Отмеченное не может здесь стоять. Удалите или замените его.'
      : 'Вместо отмеченного должна стоять буква.',
  'too-short.bank-code': 'В конце укажите косую черту и четыре цифры кода банка.',
  'too-long.bank-code': 'В коде банка после косой черты только четыре цифры.',
  'too-long.limit': `Текст слишком длинный: больше ${MAX_LENGTH} символов. Введите только номер.`,
  checksum: `В номере опечатка. ${COMPARE}`,
  structure: `Таких номеров не бывает. ${COMPARE}`,
  'structure.country': 'Ни один IBAN не начинается с этих двух букв. Проверьте код страны.',
  'structure.date': 'Такой даты не существует. Проверьте отмеченные цифры.',
  'structure.month': 'Такого месяца не существует. Проверьте отмеченные цифры.',
  'structure.start': 'Этот номер не может начинаться с {character}. Проверьте первую цифру.',
  'national-check':
    'В номере счёта внутри этого IBAN ошибка. Уточните его у того, кто вам его дал.',
  'wrong-kind': 'Это номер другого вида. Проверьте, тот ли номер вы скопировали.',
  'not-accepted': 'Номер такого вида здесь не подходит. Введите другой.',
  'not-accepted.country': 'Счета этой страны ({country}) здесь не подходят. Введите другой счёт.',
  'not-accepted.sepa': 'Эта страна ({country}) не входит в SEPA. Введите счёт из зоны SEPA.',
  'not-accepted.brand': 'Карты этой платёжной системы здесь не принимаются. Попробуйте другую.',
  'not-accepted.synthetic': 'Это тестовый номер. Введите настоящий.',

  ...compose({
    expected: (facts) =>
      `${facts.country ? `В IBAN этой страны (${facts.country})` : 'В этом номере'} ${facts.expected} ${counted(facts, facts.longest)}.`,
    entered: ({ length }) => `Вы ввели ${length}.`,
    tooFew: (facts) => `Осталось ввести: ${facts.difference} ${counted(facts, facts.difference)}.`,
    tooMany: ({ difference }) => `Введено на ${difference} больше.`,
    partTooShort: 'Части номера не хватает.',
    partTooLong: 'Часть номера слишком длинная.',
    checkMarks: (facts) =>
      facts.sure ? `Проверьте ${marked(facts)}.` : `Сверьте ${marked(facts)} с оригиналом.`,
    lookBesideMarks: ({ sure }) =>
      `${sure ? 'Посмотрите' : 'Сначала посмотрите'} рядом с отметкой.`,
    compareWhole: COMPARE,
    guesses: {
      compare: ({ letters }) =>
        letters
          ? 'Ошибка в одном символе или два переставлены?'
          : 'Ошибка в одной цифре или две переставлены?',
      'wrong-character': ({ letters }) =>
        letters ? 'Ошибка в одном символе?' : 'Ошибка в одной цифре?',
      swap: ({ swappedLetters, sure }) =>
        `${swappedLetters ? 'Два символа' : 'Две цифры'} переставлены${sure ? '' : ' или допущена одна опечатка'}?`,
      'jump-swap': ({ letters }) => `Три ${letters ? 'символа' : 'цифры'} в обратном порядке?`,
      twin: 'Ошибка в паре, например 33 вместо 22?',
      'jump-twin': 'Одна и та же опечатка дважды?',
      phonetic: 'Ослышались, например тринадцать вместо тридцати?',
      missing: ({ letters }) => (letters ? 'Пропущен символ?' : 'Пропущена цифра?'),
      zero: 'Не потерялся ли ноль в начале?',
      extra: ({ letters }) => (letters ? 'Лишний символ?' : 'Лишняя цифра?'),
      'look-alike': ({ character, intended }) =>
        character > 'Z'
          ? `Отмеченная буква не латинская. Может быть, это ${named(intended)}?`
          : `На отмеченном месте ${named(character)}. Может быть, это ${named(intended)}?`,
    },
  }),
  places: ({ places }) =>
    `${places.length > 1 ? 'Отмечены позиции' : 'Отмечена позиция'} ${listOf('ru', places)}.`,
  suggestion: 'Заменить на {value}',
  undo: 'Отменить замену',

  unchecked: 'Контрольной цифры нет, опечатка останется незамеченной',
  'add-on': 'Цифры после 13-й считаются дополнительным кодом и не учитываются.',
  'element-string': 'Из этого кода берётся только номер товара.',
  'unregistered-country': 'Этой страны нет в реестре IBAN. Некоторые банки могут не принять номер.',
  'unusual-length': 'У карт этой системы обычно {expected} цифр. У этой — {length}.',
  'unusual-order': 'Отмеченные цифры редко бывают 000. Сверьте их с оригиналом.',
  'unconfirmed-check': `Две последние цифры не такие, как ожидалось. ${COMPARE}`,

  born: 'Дата рождения: {value}',
  'born.year': 'год оканчивается на {value}',
  female: 'Женский пол',
  male: 'Мужской пол',
  'fnr.birth': 'Fødselsnummer',
  'fnr.d': 'D-номер',
  'fnr.h': 'H-номер: местный вспомогательный номер, а не fødselsnummer',
  'fnr.fh': 'FH-номер: общенациональный вспомогательный номер, а не fødselsnummer',
  'fnr.synthetic': 'Тестовая личность',
  'nir.department': 'Департамент {value}',
  'nir.abroad': 'Место рождения за границей',
  'nir.provisional': 'Временный номер',
  'sin.temporary': 'Временный резидент',
  bank: 'Код банка {value}',
  'gtin.office': 'Выдан GS1 {value}',
  barcode: 'Штрихкод {value}',
  setup: 'Это поле настроено неверно. Сообщите владельцу страницы.',
};

registerBuiltIn('ru', catalogue);
