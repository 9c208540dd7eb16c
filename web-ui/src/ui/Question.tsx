import { useLayoutEffect, useRef } from "preact/hooks";
import { attempt } from "./notices";

/** A program's `ask`. */
export function Question({
  prompt,
  answer,
}: {
  prompt: string;
  answer: (text: string) => unknown;
}) {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.focus(), []);
  const onSubmit = (event: Event) => {
    event.preventDefault();
    attempt(() => answer(input.current?.value ?? ""));
  };
  return (
    <form class="row" onSubmit={onSubmit}>
      <label class="row grow">
        {prompt}
        <input ref={input} class="grow" />
      </label>
      <button type="submit">Answer</button>
    </form>
  );
}
