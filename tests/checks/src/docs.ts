// Type-checks every code sample in the docs against the built packages, and follows every relative link.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { compile, conclude, here, packages, read, root } from './repository';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
  ...packages.map((name) => `packages/${name}/README.md`),
];

const sources = new Map<string, string>();
const pageOf = new Map<string, string>();
const problems: string[] = [];

function anchors(page: string): string[] {
  const headings = read(page).match(/^#+ .*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .replace(/^#+ /, '')
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

for (const page of pages) {
  const text = read(page);
  for (const { 1: extension, 2: code, index } of text.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
    const file = join(here, `sample-${sources.size}.${extension}`);
    // The blank lines make an error's line that of the page.
    sources.set(file, '\n'.repeat(text.slice(0, index).split('\n').length) + code);
    pageOf.set(file, page);
  }
  for (const [link, path, anchor] of text
    .replace(/^```.*?^```/gms, '')
    .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(root, target)) || (anchor && !anchors(target).includes(anchor)))
      problems.push(`${page}: ${link} leads nowhere.`);
  }
}

for (const { file, start = 0, messageText } of ts.getPreEmitDiagnostics(compile([...sources.keys()], sources))) {
  const place =
    file && `${pageOf.get(file.fileName) ?? file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1}`;
  problems.push(`${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}

conclude(problems, `Docs: ${sources.size} samples compile, and the links of ${pages.length} pages hold.`);
