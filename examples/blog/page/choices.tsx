import type { ReactElement } from 'react';

interface Props<Value> {
  legend: string;
  options: (readonly [label: string, value: Value])[];
  chosen: Value;
  onChange(value: Value): void;
}

/** A row of radio buttons. */
export function Choices<Value>({ legend, options, chosen, onChange }: Props<Value>): ReactElement {
  return (
    <fieldset className="choices">
      <legend>{legend}</legend>
      {options.map(([label, value], position) => (
        <label key={position}>
          <input type="radio" name={legend} checked={value === chosen} onChange={() => onChange(value)} />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
