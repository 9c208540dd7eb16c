import { WidgetType } from "@codemirror/view";
import type { LinkKind } from "../language/token";

/** Looks like a link's chip, but stands for something that has no token. */
export class Chip extends WidgetType {
  /** @param key what `keyUnder` gives for it */
  constructor(
    readonly key: string,
    readonly kind: LinkKind,
    readonly label: string,
    readonly what: string,
    readonly style = "",
  ) {
    super();
  }

  eq({ key, label, style }: Chip) {
    return key === this.key && label === this.label && style === this.style;
  }

  toDOM() {
    const mark = document.createElement("span");
    mark.className = `kind kind-${this.kind}`;
    mark.textContent = this.kind;
    const chip = document.createElement("span");
    chip.className = `chip chip-${this.kind} ${this.style}`;
    chip.role = "button";
    chip.ariaLabel = `${this.what} ${this.label}`;
    chip.dataset.key = this.key;
    chip.append(mark, this.label);
    return chip;
  }

  ignoreEvent() {
    return false;
  }
}

export const keyUnder = ({ target }: Event) =>
  (target as Element).closest<HTMLElement>(".chip")?.dataset.key;
