// Internal members that the build gives short names, because no application's minifier may. That keeps the web SDK
// within its size budget. Every property with such a name is renamed, so none of them may be one that a user or a
// library reads or supplies. The `dist` tests run the packages' suites on the build, to catch a mistake.

/** Renamed in every package. Add only at the end: a name's place decides its short form. */
const SHARED_NAMES: readonly string[] = words(`
  runtime settings session lifecycle retirement frozen evaluate withHooks domainContext evaluations announced vacant
  applyContext bindAndWait evaluated contexts copy view scope
`);

/** Renamed in core alone, so the other packages may use them for anything but core's members. */
export const CORE_NAMES: readonly string[] = words(`
  abortReason advance allowance announce attempt attempting batch blocked book callbacks calls change changing checked
  count debouncing domains domainsOf due ended expired finish flush fresh giveUp handover held hints host hurry
  introduce invoke invoking kind landed list listen mute onExpiry open operations ownLogger queue ready reconsider
  release renew repairs replaced report reportedError reset retire seenMetadata seenSession seenVersion sessions stamp
  startable starting startup stored supersede tally handler settled hookContexts thrown accept kept oweReady
`);

const LETTERS = 'etrsinoacuhldfpmvgybwxkzjqETRSINOACUHLDFPMVGYBWXKZJQ';

/** The options that make esbuild rename `SHARED_NAMES` and `more`, in the same way in every build. */
export function renaming(more: readonly string[]): { mangleProps: RegExp; mangleCache: Record<string, string> } {
  const names = [...SHARED_NAMES, ...more];
  const short = (index: number): string => LETTERS[index] ?? `$${LETTERS[index - LETTERS.length]}`;
  return {
    mangleProps: new RegExp(`^(${names.join('|')})$`),
    mangleCache: Object.fromEntries(names.map((name, index) => [name, short(index)])),
  };
}

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
