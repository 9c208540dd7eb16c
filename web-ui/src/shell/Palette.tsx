import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useLive, useSettled } from "../api/live";
import { search } from "../api/values";
import { openDialog } from "../ui/dialogs";
import { KindMark } from "../ui/links";
import { attempt } from "../ui/notices";
import { isEnabled } from "./commands";
import { inspect } from "./place";
import { commands } from "./registry";

interface Choice {
  title: string;
  mark?: ComponentChildren;
  detail: ComponentChildren;
  run: () => unknown;
}

export function openPalette() {
  openDialog("Commands and search", (close) => <Palette close={close} />, "palette");
}

function useChoices(text: string): Choice[] {
  const sought = useSettled(text.trim(), 100);
  const found = useLive(async () => (sought ? search(sought) : []), [sought]).data ?? [];
  const words = text.toLowerCase().split(/\s+/);
  const matching = commands
    .filter((command) => isEnabled(command))
    .filter(({ title }) => words.every((word) => title.toLowerCase().includes(word)));
  return [
    ...matching.map(({ title, key, run }) => ({ title, detail: key && <kbd>{key}</kbd>, run })),
    ...found.map((value) => ({
      title: value.name,
      mark: <KindMark kind={value.link} />,
      detail: <span class="type">{value.type}</span>,
      run: () => inspect(value.ref),
    })),
  ];
}

function Palette({ close }: { close: () => void }) {
  const [text, setText] = useState("");
  const [position, setPosition] = useState(0);
  const choices = useChoices(text);
  const choose = (choice?: Choice) => {
    if (!choice) return;
    close();
    attempt(choice.run);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: choices.length - 1 }[event.key];
    if (step !== undefined) setPosition((position + step) % Math.max(1, choices.length));
    else if (event.key === "Enter") choose(choices[position]);
    else return;
    event.preventDefault();
  };
  useEffect(() => {
    document.getElementById(`choice-${position}`)?.scrollIntoView({ block: "nearest" });
  }, [position]);
  return (
    <>
      <input
        role="combobox"
        aria-label="Command, name or type"
        aria-expanded={choices.length > 0}
        aria-controls="choices"
        aria-activedescendant={choices[position] && `choice-${position}`}
        placeholder="Type a command, or a name or type in the store"
        value={text}
        onInput={(event) => {
          setText(event.currentTarget.value);
          setPosition(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div id="choices" role="listbox" aria-label="Choices" hidden={choices.length === 0}>
        {choices.map((choice, index) => (
          <button
            key={choice.title}
            id={`choice-${index}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={index === position}
            onClick={() => choose(choice)}
          >
            {choice.mark}
            <span class="grow clip">{choice.title}</span>
            {choice.detail}
          </button>
        ))}
      </div>
      {choices.length === 0 && <p class="empty">Nothing matches.</p>}
    </>
  );
}
