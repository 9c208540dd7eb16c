import { useId, useRef } from "preact/hooks";
import { moveFocus } from "./focus";
import { Icon } from "./Icon";
import { attempt } from "./notices";

export interface MenuItem {
  title: string;
  key?: string;
  run: () => unknown;
}

const WIDTH = 260;

/** A button that drops a menu. What an item throws is shown to the user. */
export function Menu({ label, items }: { label: string; items: MenuItem[] }) {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const placeUnder = (button: HTMLElement) => {
    const { right, bottom } = button.getBoundingClientRect();
    menu.current?.style.setProperty("left", `${Math.max(4, right - WIDTH)}px`);
    menu.current?.style.setProperty("top", `${bottom + 4}px`);
  };
  return (
    <>
      <button
        type="button"
        class="icon-button"
        aria-label={label}
        aria-haspopup="menu"
        title={label}
        popovertarget={id}
        onClick={(event) => placeUnder(event.currentTarget)}
      >
        <Icon name="more" />
      </button>
      <div
        ref={menu}
        id={id}
        class="menu"
        role="menu"
        aria-label={label}
        popover="auto"
        style={{ width: `${WIDTH}px` }}
        onToggle={(event) => event.currentTarget.querySelector("button")?.focus()}
        onKeyDown={(event) => moveFocus(event, "button", "ArrowUp", "ArrowDown")}
      >
        {items.map(({ title, key, run }) => (
          <button
            key={title}
            type="button"
            role="menuitem"
            onClick={() => {
              menu.current?.hidePopover();
              attempt(run);
            }}
          >
            <span class="grow">{title}</span>
            {key && <kbd>{key}</kbd>}
          </button>
        ))}
      </div>
    </>
  );
}
