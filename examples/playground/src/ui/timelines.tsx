import { type Axis, type Bar, isOpen, mountTimelines } from '@halyard/devtools/internal';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Race } from '../race/race';
import { asUser } from '../users';
import { MixUpStrip } from './mix-up-strip';
import { userNameElement } from './user-name';

/** The devtools' timeline for each SDK, and under it the moments at which that SDK showed the wrong user. */
export function Timelines({ race: { lanes } }: { race: Race }): ReactNode {
  const card = useRef<HTMLDivElement>(null);
  const [sections, setSections] = useState<Element[]>([]);
  const [axis, onDraw] = useState<Axis>();

  useEffect(() => {
    const parent = card.current as HTMLElement;
    const unmount = mountTimelines(parent, lanes, { label, outcome, onDraw });
    setSections([...parent.querySelectorAll('.timeline')]);
    return unmount;
  }, [lanes]);

  return (
    <div className="card timelines" ref={card}>
      {lanes.map(({ title, mixUps }, index) => {
        const section = sections[index];
        return section && axis && createPortal(<MixUpStrip mixUps={mixUps} axis={axis} />, section, title);
      })}
    </div>
  );
}

function label({ type, providerName, user, repair, redelivery }: Bar): Node | string {
  const known = asUser(user);
  const name = providerName === 'perUser' ? '' : ` ${providerName}`;
  if (type !== 'onContextChange' || !known) return (type === 'onClose' ? 'close' : 'start') + name;
  const content = document.createElement('span');
  content.append(userNameElement(known));
  if (repair || redelivery) {
    content.append(Object.assign(document.createElement('small'), { textContent: repair ? 'repair' : 'retry' }));
  }
  return content;
}

/** Once a race between replies is over, its last reply explains the flags that the shop shows. */
function outcome(bar: Bar, bars: readonly Bar[]): string | undefined {
  const replies = bars.filter(({ user, state, repliedAt }) => user && repliedAt && /done|abandoned/.test(state));
  if (replies.length < 2 || bars.some(isOpen) || bar.state !== 'done') return undefined;
  const last = replies.toSorted((a, b) => Number(a.repliedAt) - Number(b.repliedAt)).at(-1);
  return bar.id === last?.id ? 'last reply' : undefined;
}
