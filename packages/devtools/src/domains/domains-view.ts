import type { DomainReport, ProviderReport } from '@halyard/core/internal';
import type { View } from '../panel/tabs';
import type { Recorder } from '../recorder';
import { element, setAttribute, setText } from '../support/dom';
import { type ItemView, KeyedList } from '../support/keyed-list';
import { nameOf, shorten, textOf, userInWords } from '../support/text';

/** One line of a description. */
interface Fact {
  readonly name: string;
  readonly text: string;
  readonly look?: 'good' | 'bad' | 'code' | undefined;
  /** For a line about a child of a multi-provider: its place in the family, such as `0.1`. */
  readonly child?: string;
}

const MAX_CONTEXT = 10_000;

/** Each domain's provider and user, and whose flags that provider holds. */
export class DomainsView implements View {
  readonly title = 'Domains';
  readonly element: HTMLElement;
  private readonly domains: KeyedList<DomainReport>;

  constructor(private readonly recorder: Recorder) {
    const list = element('div', { class: 'scroller', tabindex: '0', role: 'group', 'aria-label': 'Domains' });
    this.domains = new KeyedList(list, ({ domain }) => domain, domainView);
    this.element = element('div', {}, list);
  }

  draw(): void {
    this.domains.update(this.recorder.domains());
  }
}

function domainView({ domain }: DomainReport): ItemView<DomainReport> {
  const list = element('dl');
  const facts = new KeyedList<Fact>(list, ({ name, child = '' }) => child + name, factView);
  const title = domain === undefined ? 'Default domain' : `Domain ${shorten(domain, 300)}`;
  return {
    element: element('div', { class: 'domain' }, element('h3', {}, title), list),
    update: (report) =>
      facts.update([
        { name: 'User', text: userInWords(nameOf(report.identity)) },
        ...providerFacts(report, report.identity),
        { name: 'Context', text: shorten(textOf(report.context, 2), MAX_CONTEXT), look: 'code' },
      ]),
  };
}

function factView({ name, child }: Fact): ItemView<Fact> {
  const value = element('dd');
  return {
    element: element('div', child ? { class: 'child' } : {}, element('dt', {}, name), value),
    update({ text, look }): void {
      setText(value, text);
      setAttribute(value, 'class', look);
    },
  };
}

function providerFacts(report: ProviderReport, user: DomainReport['identity'], child = ''): Fact[] {
  const { providerName, status, children } = report;
  const failing = status === 'ERROR' || status === 'FATAL';
  const own: Fact[] = [
    { name: child ? 'Child' : 'Provider', text: shorten(String(providerName), 300) },
    { name: 'Status', text: status, look: status === 'READY' ? 'good' : failing ? 'bad' : undefined },
    ...(children.length ? [] : [holdings(report, user), gate(report)]),
  ];
  return [
    ...own.map((fact) => ({ ...fact, child })),
    ...children.flatMap((each, index) => providerFacts(each, user, `${child}.${index}`)),
  ];
}

function holdings({ holds, neverForeign, status }: ProviderReport, user: DomainReport['identity']): Fact {
  const name = 'Flags of';
  if (neverForeign && status !== 'NOT_READY') return { name, text: 'never another user' };
  const foreign = holds.some((each) => each !== undefined && each !== user);
  const names = holds.map((each) => userInWords(nameOf(each)));
  return { name, text: names.join(' or ') || 'nobody yet', look: foreign ? 'bad' : undefined };
}

function gate({ gated, outdated }: ProviderReport): Fact {
  const name = 'Gate';
  if (gated)
    return { name, text: "Closed. Flags give their defaults, as the provider's may be another user's.", look: 'bad' };
  return { name, text: outdated ? "Open until the switch ends. Flags may be the previous user's." : 'Open' };
}
