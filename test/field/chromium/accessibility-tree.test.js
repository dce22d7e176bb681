import { expect, fixture } from '@open-wc/testing';
import { devtools, settled } from '../harness.js';

async function textbox(markup) {
  await fixture(`<div>${markup}</div>`);
  await settled();
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  const [{ name, description, properties }, ...others] = nodes.filter(
    ({ role }) => role?.value === 'textbox',
  );
  expect(others).to.be.empty;
  const rest = Object.fromEntries(properties.map(({ name, value }) => [name, value.value]));
  return { name: name.value.trim(), description: description?.value, ...rest };
}

describe('the accessibility tree', () => {
  for (const markup of [
    '<fnr-input label="Patient"></fnr-input>',
    '<fnr-input><b slot="label">Patient</b></fnr-input>',
    '<label for="a">Patient</label><fnr-input id="a"></fnr-input>',
    '<label>Patient <fnr-input value="01"></fnr-input></label>',
    '<fnr-input aria-label="Patient"></fnr-input>',
    '<p id="a">Patient</p><fnr-input aria-labelledby="a" label="Other"></fnr-input>',
  ]) {
    it(`names ${markup}`, async () => expect((await textbox(markup)).name).to.equal('Patient'));
  }

  it('links the description and the message, and follows the state', async () => {
    const node = await textbox(
      '<p id="a">Outside.</p><fnr-input label="Patient" description="Help." aria-describedby="a" required value="01015000322"></fnr-input>',
    );
    expect(node).to.include({ invalid: 'true', required: true });
    expect(node.description).to.match(
      /^Help\. Outside\. Two digits swapped\?.*9th and 10th digits\.$/,
    );
  });

  it('does not call an untouched required field invalid', async () => {
    expect(await textbox('<fnr-input label="Patient" required></fnr-input>')).to.include({
      invalid: 'false',
    });
  });
});
