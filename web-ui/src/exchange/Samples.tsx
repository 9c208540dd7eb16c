import { useState } from "preact/hooks";
import { counted } from "../ui/format";
import { Tabs } from "../ui/Tabs";
import type { Choices, Heading, Table } from "./uploads";

const COLUMN_TYPES = ["int", "real", "bool", "date", "datetime", "string"];

interface Props {
  tables: Table[];
  choices: Choices;
  choose: (change: Partial<Choices>) => void;
}

/** The first rows of each table, under headings whose types can be changed. */
export function Samples({ tables, choices, choose }: Props) {
  const [selected, select] = useState<string>();
  const table = tables.find(({ name }) => name === selected) ?? tables[0];
  if (!table) return null;

  const typeOf = ({ name, type }: Heading) => {
    const key = table.name ? `${table.name}.${name}` : name;
    const [content = "", optional = ""] = type.split(/(\?)$/);
    if (choices.append || choices.type || !COLUMN_TYPES.includes(content)) {
      return <div class="type">{type}</div>;
    }
    const stated = new Map(Object.entries(choices.columns ?? {}));
    return (
      <select
        class="type"
        aria-label={`Type of ${name}`}
        value={stated.get(key) ?? content}
        onChange={(event) =>
          choose({ columns: Object.fromEntries(stated.set(key, event.currentTarget.value)) })
        }
      >
        {COLUMN_TYPES.map((each) => (
          <option key={each} value={each}>
            {each + optional}
          </option>
        ))}
      </select>
    );
  };

  return (
    <div>
      <div class="row">
        {tables.length > 1 && (
          <Tabs
            label="Tables"
            tabs={tables.map(({ name }) => ({ id: name, title: name }))}
            selected={table.name}
            select={select}
          />
        )}
        <span class="muted import-count">{counted(table.rows, "row")}</span>
      </div>
      <section class="import-sample" aria-label="First rows" tabIndex={0}>
        <table class="listing">
          <thead>
            <tr>
              {table.columns.map((column) => (
                <th key={column.name} scope="col">
                  <div class="clip">{column.name}</div>
                  {typeOf(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.sample.map((row, index) => (
              <tr key={index}>
                {row.map((cell, column) => (
                  <td key={column} class={cell === null ? "value-none" : "clip"}>
                    {cell ?? "none"}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </div>
  );
}
