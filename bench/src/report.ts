/** Prints a titled Markdown table. */
export function table(title: string, head: readonly string[], rows: readonly (readonly string[])[]): void {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? '').padEnd(width)).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(['', title, '', ...[head, rule, ...rows].map(line)].join('\n'));
}

/** A figure with three significant digits, or all of its whole ones. */
export function figure(value: number | undefined, unit = ''): string {
  const options = Math.abs(value ?? 0) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  return `${(value ?? Number.NaN).toLocaleString('en-US', options)}${unit}`;
}

/** A target with its verdict. A miss makes the process exit with 1, after everything has been printed. */
export function verdict(target: string, met: boolean): string {
  if (!met) process.exitCode = 1;
  return `${target}: ${met ? 'met' : 'MISSED'}`;
}
