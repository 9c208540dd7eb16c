import { signal } from "@preact/signals";
import { openProgram } from "../programs/drafts";
import { inspect } from "../shell/place";
import { IconButton } from "../ui/Icon";
import { attempt } from "../ui/notices";
import { storeExample } from "./example";
import { steps } from "./steps";
import "./tour.css";

/** The step that is showing; outside the list, the tour is over. */
const position = signal(-1);

async function show(index: number) {
  const step = steps[index];
  if (step?.program) openProgram(`Tour ${index + 1}`, await step.program());
  if (step?.shows) inspect(step.shows.ref, step.shows.view);
  position.value = index;
}

export async function startTour() {
  await storeExample();
  await show(0);
}

export function Tour() {
  const index = position.value;
  const step = steps[index];
  if (!step) return null;
  const move = (to: number) => () => attempt(() => show(to));
  return (
    <aside class="tour stack" aria-label="Tour" aria-live="polite">
      <div class="row">
        <h2 class="grow">{step.title}</h2>
        <IconButton icon="close" label="End the tour" onClick={move(-1)} />
      </div>
      <p>{step.text}</p>
      <div class="row">
        <span class="muted grow">
          {index + 1} of {steps.length}
        </span>
        <button type="button" disabled={index === 0} onClick={move(index - 1)}>
          Previous
        </button>
        <button type="button" class="primary" onClick={move(index + 1)}>
          {index === steps.length - 1 ? "Finish" : "Next"}
        </button>
      </div>
    </aside>
  );
}
