import { ChevronDown, type LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";

interface SectionProps {
  title: string;
  /** The gist of what is set inside, for when it is folded. */
  gist?: string;
  open?: boolean;
  children: ComponentChildren;
}

export function Section({ title, gist, open, children }: SectionProps) {
  const [isOpen, setOpen] = useState(open);
  const onToggle = ({ currentTarget: details }: { currentTarget: HTMLDetailsElement }) => {
    if (details.open && !isOpen) details.scrollIntoView({ block: "nearest" });
    setOpen(details.open);
  };
  return (
    <details class="section" open={isOpen} onToggle={onToggle}>
      <summary>
        <h2>{title}</h2>
        <span class="gist">{gist}</span>
        <ChevronDown size={16} aria-hidden />
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  disabled?: boolean;
  onClick(): void;
}

export function IconButton({ icon: Icon, label, disabled, onClick }: IconButtonProps) {
  return (
    <button type="button" class="icon" aria-label={label} title={label} disabled={disabled} onClick={onClick}>
      <Icon size={17} aria-hidden />
    </button>
  );
}

interface ChoiceProps<T> {
  label: string;
  options: readonly (readonly [value: T, text: string])[];
  value: T;
  onChange(value: T): void;
}

export function Choice<T extends string>({ label, options, value, onChange }: ChoiceProps<T>) {
  const name = useId();
  return (
    <fieldset>
      <legend>{label}</legend>
      <div class="choice">
        {options.map(([option, text]) => (
          <label key={option}>
            <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Select<T extends string>({ label, options, value, onChange }: ChoiceProps<T>) {
  return (
    <label class="field">
      {label}
      <select value={value} onChange={(event) => onChange(options[event.currentTarget.selectedIndex][0])}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

interface SwitchProps {
  label: string;
  help?: string;
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}

export function Switch({ label, help, checked, disabled, onChange }: SwitchProps) {
  return (
    <label class="switch">
      <span>
        {label}
        {help && <small>{help}</small>}
      </span>
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    </label>
  );
}

interface NumberFieldProps {
  label: string;
  value: number;
  min: number;
  max?: number;
  step?: "any";
  onChange(value: number): void;
}

/** Passes on valid numbers only. For others the browser says what is wrong, and the setting stays. */
export function NumberField({ label, value, min, max, step, onChange }: NumberFieldProps) {
  // Kept apart from the setting, or a render in mid-word would put the old number back.
  const [typed, setTyped] = useState<string | null>(null);
  // Another control has changed the setting, so what was typed here no longer stands.
  useLayoutEffect(() => setTyped(null), [value]);
  return (
    <label class="field">
      {label}
      <input
        type="number"
        required
        {...{ min, max, step }}
        value={typed ?? value}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onChange={({ currentTarget: input }) => {
          if (!input.reportValidity()) return;
          setTyped(null);
          onChange(input.valueAsNumber);
        }}
        onBlur={({ currentTarget: input }) => input.validity.valid && setTyped(null)}
      />
    </label>
  );
}

interface CrsFieldProps {
  label: string;
  /** What is assumed meanwhile. */
  placeholder: string;
  onSubmit(text: string): void;
}

export function CrsField({ label, placeholder, onSubmit }: CrsFieldProps) {
  return (
    <form
      class="row"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(String(new FormData(event.currentTarget).get("crs")));
        event.currentTarget.reset();
      }}
    >
      <label class="field">
        {label}
        <input type="text" name="crs" required placeholder={placeholder} />
      </label>
      <button type="submit">Set</button>
    </form>
  );
}
