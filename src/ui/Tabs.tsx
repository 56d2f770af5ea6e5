import type { KeyboardEvent, ReactElement, ReactNode } from 'react';

const PANEL = 'tab-panel';

interface TabListProps<T extends string> {
  label: string;
  tabs: readonly (readonly [value: T, name: string])[];
  value: T;
  onChange: (value: T) => void;
}

/** One tab stop, with arrow keys inside. Radix Tabs is not used: after a click it mishandles the Tab key. */
export function TabList<T extends string>({
  label,
  tabs,
  value,
  onChange,
}: TabListProps<T>): ReactElement {
  function onKeyDown(event: KeyboardEvent): void {
    const current = tabs.findIndex(([tab]) => tab === value);
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: current - 1,
      ArrowRight: current + 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    event.currentTarget.querySelectorAll('button')[index].focus();
    onChange(tabs[index][0]);
  }
  return (
    <div className="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map(([tab, name]) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          type="button"
          role="tab"
          aria-selected={tab === value}
          aria-controls={PANEL}
          tabIndex={tab === value ? 0 : -1}
          onClick={() => tab !== value && onChange(tab)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

export function TabPanel({
  value,
  className,
  children,
}: {
  value: string;
  className: string;
  children: ReactNode;
}): ReactElement {
  return (
    <div id={PANEL} role="tabpanel" aria-labelledby={`tab-${value}`} className={className}>
      {children}
    </div>
  );
}
