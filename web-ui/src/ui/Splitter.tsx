import type { Signal } from "@preact/signals";

interface SplitterProps {
  label: string;
  /** The share of the parent that the sized neighbour takes. */
  percent: Signal<number>;
  sizes: "left" | "right" | "below";
}

const [LEAST, MOST, KEY_STEP] = [10, 70, 2];

const GROWING_KEYS = {
  left: ["ArrowRight", "ArrowLeft"],
  right: ["ArrowLeft", "ArrowRight"],
  below: ["ArrowUp", "ArrowDown"],
};

export function Splitter({ label, percent, sizes }: SplitterProps) {
  const resize = (to: number) => {
    percent.value = Math.min(MOST, Math.max(LEAST, to));
  };
  return (
    <hr
      class="splitter"
      tabIndex={0}
      aria-label={label}
      aria-orientation={sizes === "below" ? "horizontal" : "vertical"}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      aria-valuenow={Math.round(percent.value)}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        const box = currentTarget.parentElement?.getBoundingClientRect();
        if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
        const shares = {
          left: (clientX - box.left) / box.width,
          right: (box.right - clientX) / box.width,
          below: (box.bottom - clientY) / box.height,
        };
        resize(100 * shares[sizes]);
      }}
      onKeyDown={({ key }) => {
        const [grow, shrink] = GROWING_KEYS[sizes];
        if (key === grow) resize(percent.value + KEY_STEP);
        if (key === shrink) resize(percent.value - KEY_STEP);
      }}
    />
  );
}
