import { useState } from "preact/hooks";
import { useLive } from "../api/live";
import { look, type Parts, type Summary } from "../api/values";
import { canEdit, editValue } from "../forms/editing";
import { place } from "../shell/place";
import type { ViewProps } from "../shell/registry";
import { formatCount } from "../ui/format";
import { IconButton } from "../ui/Icon";
import { Loaded } from "../ui/Loaded";
import { KindMark, linkable, ValueButton } from "../ui/links";
import { attempt } from "../ui/notices";

const PAGE = 200;

/** A struct's fields, an environment's bindings, or the parts of any other value. */
export const PartsView = (props: ViewProps) => (
  <Listing {...props} route="/values/parts" empty="There is nothing in it." />
);

export const InstancesView = (props: ViewProps) => (
  <Listing {...props} route="/values/instances" empty="The store has no object of this type." />
);

function Listing({ value, open, route, empty }: ViewProps & { route: string; empty: string }) {
  const [from, setFrom] = useState(0);
  const live = useLive(
    () => look<Parts>(route, value.ref, { from, count: PAGE }),
    [value.ref, from],
  );
  return (
    <Loaded live={live}>
      {({ total, parts }) => (
        <>
          {total === 0 && <p class="empty">{empty}</p>}
          <table class="parts">
            <tbody>
              {parts.map((part) => (
                <Part key={part.ref} part={part} open={open} />
              ))}
            </tbody>
          </table>
          {(total > PAGE || from > 0) && (
            <Pager from={from} size={PAGE} total={total} go={setFrom} />
          )}
        </>
      )}
    </Loaded>
  );
}

/** Dragging the name links to the location, where there is one; dragging the value, to the value. */
function Part({ part, open }: { part: Summary; open: ViewProps["open"] }) {
  const kind = part.assignable && part.link === "V" ? "L" : part.link;
  const opened = place.value.panes.some(({ ref }) => ref === part.ref);
  return (
    <tr class={opened ? "opened" : undefined}>
      <th scope="row">
        <button
          type="button"
          class="plain row"
          onClick={() => open(part.ref)}
          {...linkable(part.ref, kind)}
        >
          <KindMark kind={kind} />
          <span class="clip">{part.name}</span>
        </button>
      </th>
      <td class="part-value">
        <ValueButton value={part} open={open} />
      </td>
      <td class="part-type">
        <div class="type">{part.type !== part.text && part.type}</div>
      </td>
      <td class="part-tools">
        {canEdit(part) && (
          <IconButton
            icon="edit"
            label={`Edit ${part.name}`}
            onClick={() => attempt(() => editValue(part))}
          />
        )}
      </td>
    </tr>
  );
}

interface PagerProps {
  from: number;
  size: number;
  total: number;
  go: (from: number) => void;
}

export function Pager({ from, size, total, go }: PagerProps) {
  const to = Math.min(total, from + size);
  return (
    <div class="row padded">
      <span class="muted grow">
        {formatCount(from + 1)} to {formatCount(to)} of {formatCount(total)}
      </span>
      <button type="button" disabled={from === 0} onClick={() => go(Math.max(0, from - size))}>
        Previous
      </button>
      <button type="button" disabled={to >= total} onClick={() => go(to)}>
        Next
      </button>
    </div>
  );
}
