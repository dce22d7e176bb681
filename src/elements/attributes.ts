/** The words of a list, or of an attribute such as `"FR NO"`. None sets no limit. */
export function wordsOf<Word extends string>(
  list: string | readonly Word[] | null | undefined,
): Word[] | undefined {
  return (String(list ?? '').match(/[^\s,]+/g) as Word[] | null) ?? undefined;
}

/** For an option that is not off by default, so that the attribute can say `"false"`. */
export function trueOrFalse(attribute: string | null): boolean | undefined {
  return attribute === null ? undefined : !/^(false|off)$/i.test(attribute);
}
