import type { ReactNode } from 'react';

interface ChoicesProps<T> {
  legend: string;
  options: readonly T[];
  value: T;
  onPick: (option: T) => void;
  label?: (option: T) => ReactNode;
  className?: string;
}

/** Radio buttons in a row. */
export function Choices<T extends string>(props: ChoicesProps<T>): ReactNode {
  const { legend, options, value, onPick, label = String, className } = props;
  return (
    <fieldset className={className}>
      <legend>{legend}</legend>
      <div className="choices">
        {options.map((option) => (
          <label key={option}>
            <input type="radio" name={legend} checked={option === value} onChange={() => onPick(option)} />
            {label(option)}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
