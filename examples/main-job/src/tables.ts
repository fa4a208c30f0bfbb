import stringWidth from 'string-width';
import { describeValue, type Served } from './readings';

const MAX_ROWS = 20;

/** Indented columns. Rows past the first twenty are counted instead, and cells longer than `width` are cut. */
export function table(rows: string[][], width = Number.POSITIVE_INFINITY): string {
  const shown = rows.slice(0, MAX_ROWS).map((row) => row.map((text, column) => cell(text, column ? width : 200)));
  const widthOf = (column: number): number => Math.max(...shown.map((row) => stringWidth(row[column] ?? '')));
  const pad = (text: string, column: number): string => text + ' '.repeat(widthOf(column) - stringWidth(text));
  const lines = shown.map((row) => row.map(pad).join('  '));
  if (rows.length > MAX_ROWS) lines.push(`and ${rows.length - MAX_ROWS} more`);
  return lines.map((line) => `  ${line}`.trimEnd()).join('\n');
}

/** A row for each flag and a column for each user. */
export function flagTable(served: Served[]): string {
  const columns = served.map(({ user, readings }) => [
    user.targetingKey,
    `${user.plan}, ${user.country}`,
    ...readings.map(describeValue),
  ]);
  const names = ['', '', ...(served[0]?.readings ?? []).map(({ key }) => key)];
  const rows = names.map((name, row) => [name, ...columns.map((column) => column[row] ?? '')]);
  return table(rows, Math.floor(90 / served.length));
}

/** A control character in a flag's name or value must not steer the terminal. */
function cell(text: string, width: number): string {
  const characters = [...text.replace(/\p{Cc}/gu, '\uFFFD')];
  return (characters.length > width ? [...characters.slice(0, width - 1), '…'] : characters).join('');
}
