import { cpus } from 'node:os';

/** Prints rows as a Markdown table, ready for the docs. */
export function printTable(title, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const columns = Object.keys(rows[0]);
  console.log(`\n${title}\n`);
  console.log([columns, columns.map(() => '---'), ...rows.map(Object.values)].map(line).join('\n'));
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const machine = () => `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`;
