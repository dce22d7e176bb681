import { expect, fixture, nextFrame } from '@open-wc/testing';
import { inputOf, mount, part, press } from './harness.js';

/** Scrolling goes by frames, however slowly a busy machine draws them. */
async function scrolled() {
  for (let count = 0; count < 10; count++) await nextFrame();
}

/** Where the input draws a stretch of its text, by a ruler that shares nothing with the marks. */
async function expectAligned(field, start, end) {
  const input = inputOf(field);
  const style = getComputedStyle(input);
  const ruler = await fixture('<span style="position: absolute; white-space: pre"></span>');
  for (const name of [...style].filter((name) => /^(font|letter|word-spacing)/.test(name))) {
    ruler.style.setProperty(name, style.getPropertyValue(name));
  }
  const origin =
    input.getBoundingClientRect().left + parseFloat(style.paddingLeft) - input.scrollLeft;
  const offsetOf = (count) => {
    ruler.textContent = input.value.slice(0, count);
    return origin + ruler.getBoundingClientRect().width;
  };
  const { left, right } = part(field, 'mark').getBoundingClientRect();
  expect(left, `scrolled by ${input.scrollLeft}`).to.be.closeTo(offsetOf(start), 1.5);
  expect(right).to.be.closeTo(offsetOf(end), 1.5);
}

describe('marks stay on their characters', () => {
  for (const attributes of [
    '',
    'dir="rtl"',
    'style="font: italic 32px serif; text-align: center"',
  ]) {
    it(`with ${attributes || 'no styling'}`, async () => {
      await expectAligned((await mount('fnr', `value="01015000322" ${attributes}`)).field, 9, 11);
    });
  }

  it('when the page restyles the input', async () => {
    await fixture(
      '<style>.wide::part(input) { padding-left: 30px; letter-spacing: 5px; font-size: 22px }</style>',
    );
    await expectAligned((await mount('fnr', 'value="01015000322" class="wide"')).field, 9, 11);
  });

  it('as a 31-character IBAN scrolls in a narrow field', async () => {
    const { field } = await mount(
      'iban',
      'value="MT84MALT011000012345MTLCAST0*1S" style="width: 160px"',
    );
    for (const move of [
      () => press('Home', 'End'),
      () => press('Home'),
      () => press('End', 'Tab'),
    ]) {
      await move();
      await scrolled();
      await expectAligned(field, 35, 36);
    }
  });

  it('and come into sight when a narrow field is left', async () => {
    const { field } = await mount(
      'iban',
      'value="DE8937040044053201300*" style="width: 160px; margin-top: 200px"',
    );
    await press('Home', 'Tab');
    await scrolled();
    const [mark, input] = [part(field, 'mark'), inputOf(field)].map((element) =>
      element.getBoundingClientRect(),
    );
    expect(mark.left).to.be.within(input.left, input.right - mark.width);
    await expectAligned(field, 26, 27);
  });
});
