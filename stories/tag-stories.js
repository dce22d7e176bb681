import manifest from '../custom-elements.json';

const elements = manifest.modules.flatMap(({ declarations }) => declarations);

const READ_ONLY = {
  members: 'Properties and methods',
  events: 'Events',
  slots: 'Slots',
  cssParts: 'Parts',
  cssStates: 'States',
  cssProperties: 'Theme',
};

function controlFor(type = '') {
  const options = [...type.matchAll(/'(\w+)'/g)].map(([, option]) => option);
  if (options.length) return { control: 'inline-radio', options };
  return { control: type === 'boolean' ? 'boolean' : 'text' };
}

/** Storybook's own reader lets a part, a slot and an attribute of one name overwrite each other. */
function argTypesOf(element) {
  const row = ({ name, description, type, default: summary }, category) => ({
    name,
    description,
    table: { category, type: { summary: type?.text }, defaultValue: { summary } },
  });
  return Object.fromEntries([
    ...element.attributes.map((attribute) => [
      attribute.name,
      { ...row(attribute, 'Attributes'), ...controlFor(attribute.type?.text) },
    ]),
    ...Object.entries(READ_ONLY).flatMap(([list, category]) =>
      element[list]
        .filter(({ attribute }) => !attribute)
        .map((item) => [`${list}-${item.name}`, { ...row(item, category), control: false }]),
    ),
  ]);
}

/** These are on unless they say "false". */
const SPELLED_OUT = ['national-checks', 'rule2032'];

function create(tag, attributes) {
  const field = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (SPELLED_OUT.includes(name) && value === false) field.setAttribute(name, 'false');
    else if (value) field.setAttribute(name, value === true ? '' : value);
  }
  return field;
}

/** The example with a swap that its check catches, or else with a character left out. */
function mistyped(scheme) {
  const { example } = scheme;
  const swaps = [...example.slice(1)].map(
    (next, place) => example.slice(0, place) + next + example[place] + example.slice(place + 2),
  );
  return (
    swaps.findLast((text) => scheme.parse(text).problem?.code === 'checksum') ??
    example.slice(0, -1)
  );
}

/** A tag's controls and API table, from the manifest, and its three stories. */
export function storiesFor(tag, args) {
  const element = elements.find(({ tagName }) => tagName === tag);
  const { scheme } = create(tag, args);
  return {
    meta: {
      args,
      argTypes: argTypesOf(element),
      render: (attributes) => create(tag, attributes),
      parameters: { docs: { description: { component: `\`<${tag}>\`: ${element.description}` } } },
    },
    empty: {},
    valid: { args: { value: scheme.example, details: true } },
    withHint: { args: { value: mistyped(scheme) } },
  };
}
