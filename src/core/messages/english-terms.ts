// The English of details and pictures, in tables by subject so that a field carries only its own.

export const personTerms = {
  born: 'Born {value}',
  'born.year': 'year ending in {value}',
  female: 'Female',
  male: 'Male',
};

export const fnrTerms = {
  'fnr.birth': 'Fødselsnummer',
  'fnr.d': 'D-number',
  'fnr.h': 'H-number: a local help number, not a fødselsnummer',
  'fnr.fh': 'FH-number: a national help number, not a fødselsnummer',
  'fnr.synthetic': 'Test identity',
};

export const nirTerms = {
  'nir.department': 'Department {value}',
  'nir.abroad': 'Born abroad',
  'nir.provisional': 'Provisional number',
};

export const sinTerms = { 'sin.temporary': 'Temporary resident' };

export const bankTerms = { bank: 'Bank code {value}' };

export const productTerms = {
  'gtin.office': 'Issued by GS1 {value}',
  barcode: 'Bar code {value}',
};

export const setupTerms = {
  setup: 'This field is not set up correctly. Tell the owner of this page.',
};

export type TermKey = keyof (typeof personTerms &
  typeof fnrTerms &
  typeof nirTerms &
  typeof sinTerms &
  typeof bankTerms &
  typeof productTerms &
  typeof setupTerms);
