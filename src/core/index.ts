export type { Algorithm } from './algorithms/algorithm.js';
export { biquinary } from './algorithms/biquinary.js';
export type { AlgorithmName } from './algorithms/by-name.js';
export { combine } from './algorithms/combine.js';
export { damm } from './algorithms/damm.js';
export { dihedral, type DihedralSettings } from './algorithms/dihedral.js';
export { gs1 } from './algorithms/gs1.js';
export { luhn, luhnModN } from './algorithms/luhn.js';
export { mod11Correcting } from './algorithms/mod11-correcting.js';
export { mod97 } from './algorithms/mod97.js';
export { remainder } from './algorithms/remainder.js';
export { verhoeff } from './algorithms/verhoeff.js';
export { weighted, type WeightedSettings } from './algorithms/weighted.js';

export { defineScheme, type DefinedInfo, type SchemeDefinition } from './define-scheme.js';
export { explain, type WordingOptions } from './explain.js';
export type { Catalogue, Facts, Message, MessageKey, Messages } from './messages/catalogue.js';
export { registerLocale } from './messages/languages.js';
export type {
  CommonOptions,
  Problem,
  ProblemCode,
  ProblemReason,
  Result,
  Scheme,
} from './scheme.js';
export { standardSchema, type StandardSchema } from './standard-schema.js';
export type { Candidate } from './typos/candidates.js';
export { diagnose, type Diagnosis } from './typos/diagnose.js';
export type { TypoKind } from './typos/error-model.js';
export { recover } from './typos/recover.js';

export * from './schemes/card.js';
export * from './schemes/cz-account.js';
export * from './schemes/dm-banknote.js';
export * from './schemes/duf.js';
export * from './schemes/emso.js';
export * from './schemes/fnr.js';
export * from './schemes/gtin/index.js';
export * from './schemes/iban/index.js';
export * from './schemes/imei.js';
export * from './schemes/isbn.js';
export * from './schemes/ismn.js';
export * from './schemes/issn.js';
export * from './schemes/matura.js';
export * from './schemes/nir.js';
export * from './schemes/no-account.js';
export * from './schemes/npi.js';
export * from './schemes/rib.js';
export * from './schemes/rodne-cislo.js';
export * from './schemes/si-account.js';
export * from './schemes/si-health.js';
export * from './schemes/si-tax.js';
export * from './schemes/sin.js';
export * from './schemes/ticket.js';
export * from './schemes/uuid.js';
