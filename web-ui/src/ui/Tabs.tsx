import { moveFocus } from "./focus";

interface TabsProps {
  label: string;
  tabs: { id: string; title: string }[];
  selected: string | undefined;
  select: (id: string) => void;
}

export function Tabs({ label, tabs, selected, select }: TabsProps) {
  return (
    <div
      class="tabs"
      role="tablist"
      aria-label={label}
      onKeyDown={(event) => moveFocus(event, '[role="tab"]', "ArrowLeft", "ArrowRight")?.click()}
    >
      {tabs.map(({ id, title }) => (
        <button
          key={id}
          type="button"
          role="tab"
          aria-selected={id === selected}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => select(id)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
