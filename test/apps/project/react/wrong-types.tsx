// @ts-expect-error `hints` has no such value.
export const wrongValue = <iban-input hints="all" />;
// @ts-expect-error Only a card has brands.
export const wrongTag = <iban-input brands="visa" />;
