import { useLive } from "../api/live";
import { perform } from "../api/runs";
import { linkTo, partsOf, type Summary } from "../api/values";
import { canChange, formFor } from "../forms/editing";
import { askForValue } from "../forms/ValueForm";
import { stringLiteral } from "../language/literals";
import type { ViewProps } from "../shell/registry";
import { Loaded } from "../ui/Loaded";
import { ValueButton } from "../ui/links";
import { attempt } from "../ui/notices";

const MOST_BINDINGS = 1000;

async function rewire(procedure: Summary, { ref, name }: Summary) {
  const [form, link] = await Promise.all([formFor(ref), linkTo(procedure.ref, "V")]);
  const submit = (expression: string) =>
    perform(`hoist(${link}).binding(${stringLiteral(name)}).rewire(${expression})`);
  askForValue({ title: `Rewire ${name}`, label: name, verb: "Rewire", form, submit });
}

/** A procedure's free variables and links. */
export function WiringView({ value, open }: ViewProps) {
  return (
    <Loaded live={useLive(() => partsOf(value.ref, 0, MOST_BINDINGS), [value.ref])}>
      {({ parts }) =>
        parts.length === 0 ? (
          <p class="empty">This procedure has no free variables or links.</p>
        ) : (
          <table class="parts">
            <tbody>
              {parts.map((binding) => (
                <tr key={binding.ref}>
                  <th scope="row">{binding.name}</th>
                  <td class="part-value">
                    <ValueButton value={binding} open={open} />
                  </td>
                  <td class="part-tools">
                    {canChange(value) && (
                      <button
                        type="button"
                        aria-label={`Rewire ${binding.name}`}
                        onClick={() => attempt(() => rewire(value, binding))}
                      >
                        Rewire
                      </button>
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )
      }
    </Loaded>
  );
}
