import { html, svg } from 'lit';
import { SLIPS } from './slips.js';

const perThousand = ({ missed }) =>
  missed.reduce((sum, rate, index) => sum + rate * SLIPS[index].share * 10, 0);
const about = ({ isSimulated }) => (isSimulated ? '≈ ' : '');

export function barChart(rows) {
  const most = Math.max(...rows.map(perThousand));
  return html`<ol class="bars">
    ${rows
      .toSorted((a, b) => perThousand(a) - perThousand(b))
      .map(
        (row) =>
          html` <li class=${row.isChosen ? 'chosen' : ''}>
            <span>${row.label}</span>
            <span
              ><i style="width: ${(80 * perThousand(row)) / most}%"></i
              >${about(row)}${perThousand(row).toFixed(1)}</span
            >
          </li>`,
      )}
  </ol>`;
}

/** Only an algorithm that misses none is rounded to 100. */
const caught = (rate) => (rate ? Math.min((1 - rate) * 100, 99.99).toFixed(2) : '100');

export function table(rows) {
  return html`<div class="scrolls" tabindex="0" role="region" aria-label="Slips caught">
    <table>
      <thead>
        <tr>
          <th scope="col">Algorithm</th>
          ${SLIPS.map(({ label, example }) => html`<th scope="col">${label}<small>${example}</small></th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html` <tr class=${row.isChosen ? 'chosen' : ''}>
              <th scope="row">${row.label}</th>
              ${row.missed.map((rate) => html`<td style="--missed: ${Math.min(rate * 4, 1)}">${about(row)}${caught(rate)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

export function curveChart(curve, chosenModulus) {
  const top = Math.ceil(Math.max(...curve.map(([, rate]) => rate)) * 10) / 10;
  const x = (modulus) => 44 + modulus * 4.6;
  const y = (rate) => 250 - (235 * rate) / top;
  const marked = curve.filter(
    ([modulus]) => [11, 97].includes(modulus) || modulus === chosenModulus,
  );
  const chosen = marked.find(([modulus]) => modulus === chosenModulus) ?? marked[0];
  const words = ([modulus, rate]) => `mod ${modulus}: ${(rate * 100).toFixed(1)}%`;
  return html`<svg
    viewBox="0 0 520 290"
    role="img"
    aria-label="Double errors missed, by modulus. ${marked.map(words).join(', ')}."
  >
    ${[0, 0.25, 0.5, 0.75, 1].map(
      (part) => svg`
      <line x1="44" x2="512" y1=${y(part * top)} y2=${y(part * top)} />
      <text x="38" y=${y(part * top) + 4} text-anchor="end">${Number((part * top * 100).toFixed(1))}%</text>`,
    )}
    ${[2, 20, 40, 60, 80, 100].map((modulus) => svg`<text x=${x(modulus)} y="268" text-anchor="middle">${modulus}</text>`)}
    <text x="278" y="286" text-anchor="middle">Modulus</text>
    <polyline points=${curve.map(([modulus, rate]) => `${x(modulus)},${y(rate)}`).join(' ')} />
    <circle cx=${x(chosen[0])} cy=${y(chosen[1])} r="4.5" />
    <text
      x=${x(chosen[0]) + 8}
      y=${y(chosen[1]) - 10}
      text-anchor=${chosen[0] > 80 ? 'end' : 'start'}
    >
      ${words(chosen)}
    </text>
  </svg>`;
}
