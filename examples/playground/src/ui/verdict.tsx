import type { ReactNode } from 'react';
import type { User } from '../users';
import { UserName } from './user-name';

export type Tone = 'right' | 'wrong' | 'waiting' | 'trouble';

const ICONS: Record<Tone, string> = {
  right: 'M7 12.5l3.5 3.5L17 8.5',
  wrong: 'M8 8l8 8M16 8l-8 8',
  waiting: 'M12 6.5V12l3.5 2',
  trouble: 'M12 6.5v7M12 17v.5',
};

interface VerdictProps {
  tone: Tone;
  headline: string;
  /** Whose flags the shop is showing. */
  audience: User | undefined;
  status: string;
}

export function Verdict({ tone, headline, audience, status }: VerdictProps): ReactNode {
  return (
    <div className="verdict" data-tone={tone} role="status">
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={ICONS[tone]} />
      </svg>
      <strong>{headline}</strong>
      <span className="verdict-flags">
        {audience ? (
          <>
            Flags of <UserName user={audience} />
          </>
        ) : (
          'Default flags'
        )}
      </span>
      <code>{status}</code>
    </div>
  );
}
