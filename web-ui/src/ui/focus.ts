/** Moves the focus among the items inside the event's listener, and gives the one it reached. */
export function moveFocus(event: KeyboardEvent, items: string, previous: string, next: string) {
  const all = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(items)];
  const index = all.indexOf(document.activeElement as HTMLElement);
  const wanted = { [previous]: index - 1, [next]: index + 1, Home: 0, End: all.length - 1 };
  const target = all[wanted[event.key] ?? -1];
  if (target) {
    event.preventDefault();
    target.focus();
  }
  return target;
}
