import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import { useLive } from "../api/live";
import { partsOf, type Ref, type Summary } from "../api/values";
import { inspect, place } from "../shell/place";
import { Failure } from "../ui/dialogs";
import { moveFocus } from "../ui/focus";
import { formatCount } from "../ui/format";
import { Icon } from "../ui/Icon";
import { KindMark, linkable } from "../ui/links";

const PAGE = 100;
const CONTAINERS = new Set(["env", "struct", "list", "map", "tuple", "variant"]);

const expanded = signal<ReadonlySet<Ref>>(new Set(["root"]));

export function expand(ref: Ref, open = true) {
  const others = [...expanded.value].filter((each) => each !== ref);
  expanded.value = new Set(open ? [...others, ref] : others);
}

/** The tree is one stop for the Tab key, at its first item; the arrow keys do the rest. */
export function Tree({ label, items }: { label: string; items: Summary[] }) {
  return (
    <div
      class="tree"
      role="tree"
      aria-label={label}
      onKeyDown={(event) => moveFocus(event, '[role="treeitem"]', "ArrowUp", "ArrowDown")}
    >
      {items.map((value, index) => (
        <Item key={value.ref} value={value} level={1} first={index === 0} />
      ))}
    </div>
  );
}

const indent = (level: number) => ({ paddingLeft: `${level * 12 - 8}px` });

function Item({ value, level, first }: { value: Summary; level: number; first?: boolean }) {
  const { ref, name, kind, size } = value;
  const expandable = CONTAINERS.has(kind) && size > 0;
  const open = expandable && expanded.value.has(ref);
  const onClick = (event: MouseEvent) => {
    if (expandable && (event.target as Element).closest(".twisty")) return expand(ref, !open);
    if (kind === "env") expand(ref);
    inspect(ref);
  };
  const onKeyDown = ({ key }: KeyboardEvent) => {
    if (key === "Enter") inspect(ref);
    if (key === "ArrowRight" || key === "ArrowLeft") expand(ref, key === "ArrowRight");
  };
  return (
    <>
      <div
        role="treeitem"
        aria-label={name}
        aria-level={level}
        aria-expanded={expandable ? open : undefined}
        aria-selected={place.value.panes[0]?.ref === ref}
        tabIndex={first ? 0 : -1}
        title={`${name}: ${value.type}`}
        style={indent(level)}
        onClick={onClick}
        onKeyDown={onKeyDown}
        {...linkable(ref)}
      >
        <span class="twisty">{expandable && <Icon name="forward" />}</span>
        <KindMark kind={value.link} />
        <span class="name clip">{name}</span>
        {value.generated === "stale" && <span class="tag">stale</span>}
        <span class="type">{hintFor(value)}</span>
      </div>
      {open && <Children parent={ref} level={level + 1} from={0} />}
    </>
  );
}

function hintFor({ kind, type, size }: Summary): string {
  if (kind === "list" || kind === "map") return formatCount(size);
  if (kind === "env" || kind === "Type" || kind === "generator") return "";
  return kind === "proc" || type.startsWith("struct") ? kind : type;
}

function Children({ parent, level, from }: { parent: Ref; level: number; from: number }) {
  const { data, error } = useLive(() => partsOf(parent, from, PAGE), [parent, from]);
  const [more, setMore] = useState(false);
  if (error) return <Failure reason={error} />;
  const left = (data?.total ?? 0) - from - PAGE;
  return (
    <>
      {data?.parts.map((part) => (
        <Item key={part.ref} value={part} level={level} />
      ))}
      {left > 0 && more && <Children parent={parent} level={level} from={from + PAGE} />}
      {left > 0 && !more && (
        <button
          type="button"
          class="plain muted"
          role="treeitem"
          aria-level={level}
          tabIndex={-1}
          style={indent(level + 2)}
          onClick={() => setMore(true)}
        >
          {formatCount(left)} more…
        </button>
      )}
    </>
  );
}
