import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Any other encoding throws: it would be a guess. */
export function decodeText(bytes: Uint8Array): string {
  let text: string | undefined;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Reported below, together with UTF-32, which decodes as UTF-16 full of zeros.
  }
  if (text === undefined || text.includes('\0')) throw new Error('it is not UTF-8 or UTF-16 text. Save it as UTF-8.');
  // A tool that adds a mark to a file that has one leaves two.
  return text.replace(/^\uFEFF+/, '');
}

/** JSON starts with an ASCII character, so without a mark the place of the zero byte tells the byte order. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf-16le' : 'utf-8';
}

/** `JSON.parse`, with an error that gives the line and column. */
export function parseJson(text: string): unknown {
  if (!text.trim()) throw new Error('it is empty.');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`it is not valid JSON: ${locateFault(text) ?? (error as Error).message}.`);
  }
}

function locateFault(text: string): string | undefined {
  const faults: ParseError[] = [];
  parse(text, faults, { disallowComments: true });
  const [fault] = faults;
  if (!fault) return undefined;
  const lines = text.slice(0, fault.offset).split(/\r\n?|\n/);
  const words = printParseErrorCode(fault.error).replace(/\B[A-Z]/g, ' $&');
  return `${words.toLowerCase()} at line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1}`;
}
