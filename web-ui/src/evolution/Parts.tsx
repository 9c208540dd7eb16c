/** Where each old field or branch goes, and where each new one comes from. */
import { Fragment } from "preact";
import { Derivation } from "./Derivation";
import { codeOf, firstDerivation, type Plan, withCode } from "./plan";
import type { Outline, Part, Start } from "./routes";

export interface PartsProps {
  start: Start;
  outline: Outline;
  plan: Plan;
  change: (part: Partial<Plan>) => void;
}

const RENAME = "rename ";

const has = (parts: Part[], name: string) => parts.some((part) => part.name === name);

function fateOf(name: string, { renames, discards }: Plan): string {
  const rename = renames.find(({ from }) => from === name);
  return rename ? RENAME + rename.to : discards.includes(name) ? "discard" : "keep";
}

export function OldParts(props: PartsProps) {
  const { start, outline, plan, change } = props;
  function decide(name: string, fate: string) {
    const renames = plan.renames.filter(({ from }) => from !== name);
    const discards = plan.discards.filter((each) => each !== name);
    if (fate.startsWith(RENAME)) renames.push({ from: name, to: fate.slice(RENAME.length) });
    if (fate === "discard") discards.push(name);
    change({ renames, discards });
  }
  const title = start.variant ? "Old branches" : "Old fields";
  return (
    <section>
      <h3>{title}</h3>
      <table class="listing evolution-parts" aria-label={title}>
        <tbody>
          {outline.before.map((part) => {
            const { name } = part;
            const fate = fateOf(name, plan);
            const stays = has(outline.after, name);
            const open = fate === "keep" && !stays;
            const likely = outline.suggestions.find(
              ({ from, to }) =>
                from === name &&
                !plan.renames.some((rename) => rename.to === to) &&
                codeOf(plan.derivations, to) === undefined,
            );
            const derivable = start.variant && fate === "discard" && !stays;
            return (
              <Fragment key={name}>
                <tr>
                  <Heading part={part} />
                  <td>
                    <div class="row">
                      <select
                        aria-label={`What becomes of ${name}`}
                        class={open ? "undecided" : undefined}
                        value={fate}
                        onChange={(event) => decide(name, event.currentTarget.value)}
                      >
                        <option value="keep">{stays ? "Keep" : "Choose…"}</option>
                        {outline.after
                          .filter((other) => other.name !== name)
                          .map((other) => (
                            <option key={other.name} value={RENAME + other.name}>
                              Rename to {other.name}
                            </option>
                          ))}
                        <option value="discard">Discard</option>
                      </select>
                      {open && likely && (
                        <button
                          type="button"
                          aria-label={`Rename ${name} to ${likely.to}`}
                          onClick={() => decide(name, RENAME + likely.to)}
                        >
                          Rename to {likely.to}?
                        </button>
                      )}
                      {derivable && <DeriveButton name={name} {...props} />}
                    </div>
                  </td>
                </tr>
                {derivable && <DerivationRow name={name} {...props} />}
              </Fragment>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}

export function NewParts(props: PartsProps) {
  const title = props.start.variant ? "New branches" : "New fields";
  return (
    <section>
      <h3>{title}</h3>
      <table class="listing evolution-parts" aria-label={title}>
        <tbody>
          {props.outline.after.map((part) => (
            <Fragment key={part.name}>
              <tr>
                <Heading part={part} />
                <td>
                  <div class="row">
                    <Origin part={part} {...props} />
                    <DeriveButton name={part.name} {...props} />
                  </div>
                </td>
              </tr>
              <DerivationRow name={part.name} {...props} />
            </Fragment>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Heading({ part }: { part: Part }) {
  return (
    <th scope="row">
      <code>{part.name}</code> <code class="muted">{part.type}</code>
    </th>
  );
}

function Origin({ part: { name, optional }, start, outline, plan }: PartsProps & { part: Part }) {
  const sources = plan.renames.filter(({ to }) => to === name).map(({ from }) => from);
  const kept = has(outline.before, name) && fateOf(name, plan) === "keep";
  if (kept && (start.variant || sources.length === 0)) sources.unshift(name);
  const say = (text: string) => <span class="grow muted">{text}</span>;
  if (codeOf(plan.derivations, name) !== undefined) return say("derived");
  if (sources.length > 0) return say(`from ${sources.join(" and ")}`);
  if (start.variant) return say("has no values yet");
  if (optional) return say("starts as none");
  return <span class="grow undecided">needs a rename or a derivation</span>;
}

function DeriveButton({ name, start, outline, plan, change }: PartsProps & { name: string }) {
  const derived = codeOf(plan.derivations, name) !== undefined;
  const code = derived ? undefined : firstDerivation(start, name, has(outline.before, name));
  return (
    <button
      type="button"
      aria-label={derived ? `Remove the derivation of ${name}` : `Derive ${name}`}
      onClick={() => change({ derivations: withCode(plan.derivations, name, code) })}
    >
      {derived ? "Remove" : "Derive"}
    </button>
  );
}

function DerivationRow({ name, start, plan, change }: PartsProps & { name: string }) {
  const code = codeOf(plan.derivations, name);
  if (code === undefined) return null;
  const edit = (text: string) => change({ derivations: withCode(plan.derivations, name, text) });
  return (
    <tr class="evolution-derivation">
      <td colSpan={2}>
        <Derivation {...{ start, plan, name, code, edit }} />
      </td>
    </tr>
  );
}
