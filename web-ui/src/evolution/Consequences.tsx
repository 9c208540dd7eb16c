import { Failure } from "../ui/dialogs";
import { counted } from "../ui/format";
import type { Preview, Rows } from "./routes";

/** What a plan would do to the data, and what stands in its way. */
export function Consequences({ preview }: { preview: Preview }) {
  const { forecast, bindings, effects, converter } = preview;
  const values = counted(Number(forecast.values), "value");
  const procedures = counted(Number(forecast.procedures), "procedure");
  const discarded = effects.flatMap((effect) => effect.discarded);
  return (
    <>
      <h3>
        Preview: {values}, {procedures}, {counted(forecast.problems.length, "problem")}
      </h3>
      {forecast.problems.map((problem) => (
        // The lines of a procedure's problems are shown with its code.
        <Failure key={problem} reason={problem.replace(/\n {4}line .*/s, "")} />
      ))}
      {!forecast.tried && forecast.problems.length === 0 && (
        <p class="evolution-note">
          A derivation changes the store, so the values could not be converted on trial.
        </p>
      )}
      {discarded.length > 0 && (
        <p class="evolution-note">
          Discarded: <code>{discarded.join(", ")}</code>
        </p>
      )}
      {effects.map(({ type, before, after }) => (
        <div key={type} class="stack">
          <Sample title="Before" rows={before} />
          <Sample title="After" rows={after} />
        </div>
      ))}
      <details open={bindings.length <= 12}>
        <summary>{counted(bindings.length, "affected binding")}</summary>
        <table class="listing" aria-label="Affected bindings">
          <tbody>
            {bindings.map(({ path, type }) => (
              <tr key={path}>
                <td>
                  <code>{path}</code>
                </td>
                <td class="muted">
                  <code>{type}</code>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
      {converter && (
        <details>
          <summary>The generated converter</summary>
          <pre class="evolution-code padded">{converter}</pre>
        </details>
      )}
    </>
  );
}

function Sample({ title, rows: { columns, rows } }: { title: string; rows: Rows }) {
  if (rows.length === 0) return null;
  return (
    <section class="evolution-sample" aria-label={title} tabIndex={0}>
      <table class="listing">
        <caption>{title}</caption>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <td key={column} colSpan={row.length < columns.length ? columns.length : 1}>
                  <code>{cell}</code>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
