// One number for each tag, with its forms written out from the identifier's own rules.
// The columns are id, typed, printed, a number that fails the check, and inputmode.
const ROWS = [
  ['iban', 'no9386011117947', 'NO93 8601 1117 947', 'NO9386011117974', 'text'],
  ['nir', '253072a07300443', '2 53 07 2A 073 004 43', '253072A07300434', 'text'],
  ['fnr', '01015000232', '010150 00232', '01015000322', 'numeric'],
  ['duf', '200000000102', '2000 000001 02', undefined, 'numeric'],
  ['sin', '046454286', '046 454 286', '046454268', 'numeric'],
  ['emso', '1705982505086', '1705982 50 508 6', '1705982505068', 'numeric'],
  ['si-tax', '12345679', '1234 5679', '12345697', 'numeric'],
  ['si-health', '032822732', '032 822 732', '032822733', 'numeric'],
  ['rodne-cislo', '7103192745', '710319/2745', '7103192754', 'numeric'],
  ['npi', '1234567893', '1234567893', '1234567890', 'numeric'],
  ['matura', '123451', '123451', '123452', 'numeric'],
  [
    'rib',
    '14607000521521507505797',
    '14607 00052 15215075057 97',
    '14607000521521507505750',
    'text',
  ],
  ['no-account', '86011117947', '8601.11.17947', '86011117974', 'numeric'],
  ['si-account', '263300012039086', '26330-0012039086', '263300012039068', 'numeric'],
  ['cz-account', '19-2000145399/0800', '19-2000145399/0800', '19-2000145939/0800', 'text'],
  ['card', '5314772685932117', '5314 7726 8593 2117', '5314772685932112', 'numeric'],
  ['dm-banknote', 'ag8536827u7', 'AG8536827U7', 'AG8536872U7', 'text'],
  ['isbn', '9782205002294', '978-2-205-00229-4', '9782203004737', 'text'],
  ['issn', '2195268x', '2195-268X', '21952681', 'text'],
  ['ismn', '9790260000438', '979-0-2600-0043-8', '9790260000348', 'text'],
  ['gtin', '38312345678916', '3 83 12345 67891 6', '38312345678196', 'numeric'],
  ['imei', '490154203237518', '49-015420-323751-8', '490154203237581', 'numeric'],
  ['ticket', '110121346013792', '1-101-2134601379-2', '110121346013793', 'numeric'],
  [
    'uuid',
    '12345678123412341234123456789abc',
    '12345678-1234-1234-1234-123456789abc',
    undefined,
    'text',
  ],
];

export const SAMPLES = ROWS.map(([id, typed, printed, wrong, inputmode]) => ({
  id,
  name: id.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
  tag: `${id}-input`,
  typed,
  printed,
  value: id === 'uuid' ? printed : typed.toUpperCase(),
  wrong,
  inputmode,
}));

export const IN_HOUSE = {
  id: 'checkdigit',
  tag: 'checkdigit-input',
  attributes: 'algorithm="damm" mask="###-###"',
  typed: '567894',
  printed: '567-894',
  value: '567894',
  wrong: '567891',
  inputmode: 'numeric',
};
