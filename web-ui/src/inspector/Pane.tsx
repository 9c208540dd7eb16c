import { useLive } from "../api/live";
import { describe, type Summary, typeRef } from "../api/values";
import { insertLink } from "../editor/insertion";
import { go, type PanePlace, place } from "../shell/place";
import { actions, type ViewProps, views } from "../shell/registry";
import { Failure } from "../ui/dialogs";
import { IconButton } from "../ui/Icon";
import { KindMark, linkable } from "../ui/links";
import { Menu } from "../ui/Menu";
import { attempt } from "../ui/notices";
import { Tabs } from "../ui/Tabs";
import { useUserViews } from "./userViews";

export function Pane({ pane, index }: { pane: PanePlace; index: number }) {
  const { data: value, error } = useLive(() => describe(pane.ref), [pane.ref]);
  const upTo = (end: number) => place.peek().panes.slice(0, end);
  const open: ViewProps["open"] = (ref, view) => go({ panes: [...upTo(index + 1), { ref, view }] });
  const select = (view: string) =>
    go({ panes: place.peek().panes.with(index, { ref: pane.ref, view }) }, "replaceState");
  return (
    <article class="pane column" aria-label={value?.name ?? "Pane"} tabIndex={-1}>
      <div class="pane-title row">
        {value ? <Title value={value} open={open} /> : <span class="grow" />}
        <IconButton
          icon="close"
          label="Close the pane"
          onClick={() => go({ panes: upTo(index) })}
        />
      </div>
      {error && <Failure reason={error} />}
      {value && <Views value={value} open={open} selected={pane.view} select={select} />}
    </article>
  );
}

function Title({ value, open }: ViewProps) {
  const items = actions
    .filter((action) => action.applies(value))
    .map(({ title, run }) => ({ title, run: () => run(value) }));
  return (
    <>
      <h3 class="row" title="Drag into a program" {...linkable(value.ref)}>
        <KindMark kind={value.link} />
        <span class="clip">{value.name}</span>
      </h3>
      <span class="pane-type row grow">
        {value.kind !== "Type" && (
          <button
            type="button"
            class="plain type"
            title={value.type}
            onClick={() => open(typeRef(value.ref))}
            {...linkable(typeRef(value.ref))}
          >
            {value.type}
          </button>
        )}
      </span>
      {value.id && <span class="type">#{value.id}</span>}
      <IconButton
        icon="link"
        label="Link in the program"
        onClick={() => attempt(() => insertLink(value.ref))}
      />
      <Menu label="Actions" items={items} />
    </>
  );
}

interface ViewsProps extends ViewProps {
  selected: string | undefined;
  select: (view: string) => void;
}

export const viewsOf = (value: Summary) =>
  views.filter((view) => view.applies(value)).sort((a, b) => a.order - b.order);

function Views({ value, open, selected, select }: ViewsProps) {
  const tabs = [...viewsOf(value), ...useUserViews(value)];
  const view = tabs.find(({ id }) => id === selected) ?? tabs[0];
  if (!view) return null;
  return (
    <>
      <div class="bar">
        <Tabs label="Views" tabs={tabs} selected={view.id} select={select} />
      </div>
      <div class="column scroll" role="tabpanel" aria-label={view.title}>
        <view.component key={view.id} value={value} open={open} />
      </div>
    </>
  );
}
