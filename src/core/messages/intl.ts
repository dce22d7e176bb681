export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export function pluralOf(
  locale: string,
  count: number,
  forms: PluralForms,
  type?: Intl.PluralRuleType,
): string {
  return forms[new Intl.PluralRules(locale, { type }).select(count)] ?? forms.other;
}

export function listOf(
  locale: string,
  items: readonly unknown[],
  type?: Intl.ListFormatType,
): string {
  return new Intl.ListFormat(locale, { type }).format(items.map(String));
}

export function countryName(locale: string, code: string): string {
  return new Intl.DisplayNames(locale, { type: 'region' }).of(code) ?? code;
}
