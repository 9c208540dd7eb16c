import { useState } from "preact/hooks";
import { useLive } from "../api/live";
import { perform } from "../api/runs";
import { linkTo, type Ref, type Summary } from "../api/values";
import { formFor } from "../forms/editing";
import { askForValue } from "../forms/ValueForm";
import { Pager } from "../inspector/PartsView";
import { identifier } from "../language/literals";
import type { ViewProps } from "../shell/registry";
import { download } from "../transplant/packs";
import { askForText } from "../ui/dialogs";
import { Loaded } from "../ui/Loaded";
import { carriesLink, droppedLink, ValueButton } from "../ui/links";
import { Menu, type MenuItem } from "../ui/Menu";
import { attempt, notify } from "../ui/notices";
import { type Binding, canRewire, operate, type Wiring, wiringOf } from "./octopus";
import "./wiring.css";

const PAGE = 200;

const rewire = (whole: Summary, { name }: Binding, value: string) =>
  operate("rewire", whole.ref, { binding: name, value });

async function askToRewire(whole: Summary, binding: Binding) {
  const { name, value, typeRef } = binding;
  const form = await formFor(value?.ref ?? typeRef);
  const submit = (expression: string) => rewire(whole, binding, expression);
  askForValue({ title: `Rewire ${name}`, label: name, verb: "Rewire", form, submit });
}

function askToKeep({ ref }: Summary, open: ViewProps["open"]) {
  askForText({
    title: "Keep the Octopus, with its cuts",
    label: "Name in root",
    verb: "Keep",
    async submit(name) {
      await perform(`in root let ${identifier(name)} = ${await linkTo(ref, "V")}`);
      open(`root/${encodeURIComponent(name)}`);
    },
  });
}

/** A value's bindings, or an Octopus's: each can be read, cut, and given another value. */
export function WiringView({ value, open }: ViewProps) {
  const [from, setFrom] = useState(0);
  return (
    <Loaded live={useLive(() => wiringOf(value.ref, from, PAGE), [value.ref, from])}>
      {(wiring) => (
        <>
          {value.kind === "octopus" && <OctopusTools value={value} open={open} wiring={wiring} />}
          {wiring.total === 0 ? (
            <p class="empty">It has no bindings.</p>
          ) : (
            <table class="parts wiring">
              <tbody>
                {wiring.bindings.map((binding) => (
                  <Row key={binding.name} value={value} open={open} binding={binding} />
                ))}
              </tbody>
            </table>
          )}
          {(wiring.total > PAGE || from > 0) && (
            <Pager from={from} size={PAGE} total={wiring.total} go={setFrom} />
          )}
        </>
      )}
    </Loaded>
  );
}

function OctopusTools({ value, open, wiring }: ViewProps & { wiring: Wiring }) {
  const openResult = (operation: "copy" | "drop") => async () => {
    const result = await operate(operation, value.ref);
    if (result) open(result);
  };
  const tools: MenuItem[] = [{ title: "Pack", run: () => download(value) }];
  if (canRewire()) {
    tools.unshift(
      { title: "Open the value", run: openResult("drop") },
      { title: "Copy", run: openResult("copy") },
      { title: "Keep…", run: () => askToKeep(value, open) },
    );
  }
  return (
    <div class="stack padded">
      <p class="muted">
        Holds a <span class="type">{wiring.type}</span>
      </p>
      <div class="row">
        {tools.map(({ title, run }) => (
          <button key={title} type="button" onClick={() => attempt(run)}>
            {title}
          </button>
        ))}
      </div>
    </div>
  );
}

function Row({ value: whole, open, binding }: ViewProps & { binding: Binding }) {
  const { name, type, cut, value } = binding;
  const [hovered, setHovered] = useState(false);
  const changeable = canRewire() && !binding.fixed;
  const onDragOver = (event: DragEvent) => {
    if (!changeable || !carriesLink(event)) return;
    event.preventDefault();
    setHovered(true);
  };
  const onDrop = (event: DragEvent) => {
    setHovered(false);
    const dropped = droppedLink(event);
    if (!dropped) return;
    attempt(async () => {
      await rewire(whole, binding, await linkTo(dropped.ref, "V"));
      notify({ text: `Rewired ${name}.` });
    });
  };
  // A cut belongs to an Octopus, so cutting a plain value hoists it, and the Octopus opens beside it.
  const cutIt = async () => {
    const octopus: Ref | undefined = await operate("cut", whole.ref, { binding: name });
    if (octopus && whole.kind !== "octopus") open(octopus);
  };
  const items: MenuItem[] = [{ title: "Open the type", run: () => open(binding.typeRef) }];
  if (value) items.unshift({ title: "Who else holds this", run: () => open(value.ref, "links") });
  if (changeable && !cut) items.unshift({ title: "Cut", run: cutIt });
  return (
    <tr
      class={hovered ? "opened" : undefined}
      onDragOver={onDragOver}
      onDragLeave={() => setHovered(false)}
      onDrop={onDrop}
    >
      <th scope="row">
        <div class="clip">{name}</div>
        <div class="type clip" title={type}>
          {type}
        </div>
      </th>
      <td class="part-value">
        {value && <ValueButton value={value} open={open} />}
        <div class={cut ? "state cut" : "state"}>{cut ? "cut" : "resolved"}</div>
      </td>
      <td class="part-tools">
        <div class="row">
          {changeable && (
            <button
              type="button"
              aria-label={`Rewire ${name}`}
              title="Choose a value, or drop one on this row"
              onClick={() => attempt(() => askToRewire(whole, binding))}
            >
              Rewire
            </button>
          )}
          <Menu label={`More for ${name}`} items={items} />
        </div>
      </td>
    </tr>
  );
}
