import { stretchesOf, type Symbology } from './symbols.js';

// In modules.
const MARGIN = 4;
const BAR_HEIGHT = 44;
const LONG_BAR_EXTRA = 5;
const BEARER_HEIGHT = 4;
const FONT_SIZE = 10;
/** Whole pixels keep the bars crisp. */
const PIXELS_PER_MODULE = 2;

function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

const box = (x: number, y: number, width: number, height: number): string =>
  `M${x} ${y}h${width}v${height}h${-width}z`;

/** Draws a valid number black on white, whatever the theme: scanners need the contrast. */
export function drawBarcode(symbology: Symbology, digits: string, label: string): SVGElement {
  const hasBearers = symbology === 'ITF-14';
  const barsEnd = MARGIN + BAR_HEIGHT;
  const baseline = barsEnd + FONT_SIZE;
  const height = baseline + MARGIN;
  const captions: SVGElement[] = [];
  let bars = '';
  let width = 0;

  for (const { modules, digits: caption, isLong } of stretchesOf(symbology, digits)) {
    for (const { 0: bar, index } of modules.matchAll(/1+/g)) {
      bars += box(width + index, MARGIN, bar.length, BAR_HEIGHT + (isLong ? LONG_BAR_EXTRA : 0));
    }
    if (caption)
      captions.push(shape('text', { x: width + modules.length / 2, y: baseline }, caption));
    width += modules.length;
  }
  if (hasBearers) {
    for (const y of [MARGIN, barsEnd - BEARER_HEIGHT]) bars += box(0, y, width, BEARER_HEIGHT);
  }

  return shape(
    'svg',
    {
      viewBox: `0 0 ${width} ${height}`,
      width: width * PIXELS_PER_MODULE,
      height: height * PIXELS_PER_MODULE,
      role: 'img',
      'aria-label': label,
    },
    shape('rect', { width, height, fill: '#fff' }),
    shape('path', { d: bars, fill: '#000', 'shape-rendering': 'crispEdges' }),
    shape(
      'g',
      { fill: '#000', 'font-family': 'monospace', 'font-size': FONT_SIZE, 'text-anchor': 'middle' },
      ...captions,
    ),
  );
}
