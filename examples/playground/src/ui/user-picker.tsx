import type { ReactNode } from 'react';
import { USERS, type User } from '../users';
import { Choices } from './choices';
import { UserName } from './user-name';

export function UserPicker({ user, onPick }: { user: User; onPick: (user: User) => void }): ReactNode {
  const label = (option: User): ReactNode => <UserName user={option} />;
  return (
    <Choices className="user-picker" legend="Sign in as" options={USERS} value={user} onPick={onPick} label={label} />
  );
}
