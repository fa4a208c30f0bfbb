import type { ReactNode } from 'react';
import type { User } from '../users';

/** Each user flies a signal flag with a pattern of its own, so that colour is never the only cue. */
const PATTERNS: Record<User, string> = {
  guest: 'M0 5h20v4H0z',
  free: 'M6 4h8v6H6z',
  pro: 'M20 0v14H0z',
  beta: 'M8 0h4v5h8v4h-8v5H8V9H0V5h8z',
  staff: 'M10 1l8 6-8 6-8-6z',
};

/** `UserName` for the timeline, which is not drawn by React. */
export function userNameElement(user: User): HTMLElement {
  const name = Object.assign(document.createElement('span'), { className: 'user-name' });
  name.dataset.user = user;
  name.innerHTML = `<svg viewBox="0 0 20 14" aria-hidden="true"><path d="${PATTERNS[user]}"/></svg>`;
  name.append(user);
  return name;
}

export function UserName({ user }: { user: User }): ReactNode {
  return (
    <span className="user-name" data-user={user}>
      <svg viewBox="0 0 20 14" aria-hidden="true">
        <path d={PATTERNS[user]} />
      </svg>
      {user}
    </span>
  );
}
