import type { ReactElement } from 'react';
import type { View } from './api';

interface Props {
  users: View['users'];
  token: string;
  onChange(token: string): void;
}

export function UserSwitcher({ users, token, onChange }: Props): ReactElement {
  return (
    <fieldset className="choices">
      <legend>View as</legend>
      {[{ name: 'guest', token: '' }, ...users].map((user) => (
        <label key={user.token}>
          <input
            type="radio"
            name="user"
            checked={user.token === token}
            onChange={() => onChange(user.token)}
          />
          {user.name}
        </label>
      ))}
    </fieldset>
  );
}
