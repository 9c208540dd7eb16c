import type { Choices, Preview } from "./uploads";

type Labels = Record<string, string>;

const FORMATS: Labels = { csv: "CSV", json: "JSON", jsonl: "JSON Lines", xlsx: "Workbook" };
const SEPARATORS: Labels = {
  ",": "Comma",
  ";": "Semicolon",
  "\t": "Tab",
  "|": "Bar",
  ":": "Colon",
  " ": "Space",
};
const DECIMALS: Labels = { point: "1,234.5", comma: "1.234,5" };
const DATE_ORDERS: Labels = { dmy: "Day first", mdy: "Month first" };
const ENCODINGS: Labels = Object.fromEntries(
  ["UTF-8", "UTF-16LE", "UTF-16BE"]
    .concat([0, 1, 2, 3, 4, 5, 6, 7, 8].map((last) => `windows-125${last}`))
    .concat(["ISO-8859-15", "IBM850", "x-MacRoman", "Shift_JIS", "GBK", "Big5", "EUC-KR"])
    .map((name) => [name, name]),
);

const countIn = (text: string) => Number(text.replace(/\D/g, "").slice(0, 9));

interface Props {
  choices: Choices;
  found?: Preview;
  choose: (change: Partial<Choices>) => void;
}

/** The options of `fife import` that apply to the file's format; all, while that is not known. */
export function ReadingChoices({ choices, found, choose }: Props) {
  const format = choices.format ?? found?.format;
  const isTable = format !== "json" && format !== "jsonl";

  const select = (
    name: "format" | "separator" | "encoding" | "decimal" | "dateOrder",
    label: string,
    labels: Labels,
    detected?: string,
  ) => (
    <label class="field">
      {label}
      <select
        value={choices[name] ?? ""}
        onChange={(event) =>
          choose({ [name]: event.currentTarget.value || undefined, columns: {} })
        }
      >
        <option value="">
          {detected && !choices[name] ? `${labels[detected] ?? detected} (found)` : "Automatic"}
        </option>
        {Object.entries(labels).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );

  const input = (
    name: "headerLine" | "skipFooter" | "sheet" | "type",
    label: string,
    hint: string,
  ) => {
    const isCount = name === "headerLine" || name === "skipFooter";
    return (
      <label class="field">
        {label}
        <input
          inputMode={isCount ? "numeric" : "text"}
          placeholder={hint}
          value={choices[name] ?? ""}
          onInput={({ currentTarget: { value } }) =>
            choose({
              [name]: value === "" ? undefined : isCount ? countIn(value) : value,
              columns: {},
            })
          }
        />
      </label>
    );
  };

  return (
    <div class="import-choices">
      {select("format", "Format", FORMATS, found?.format)}
      {format !== "xlsx" && select("encoding", "Encoding", ENCODINGS, found?.encoding)}
      {isTable &&
        format !== "xlsx" &&
        select("separator", "Separator", SEPARATORS, found?.separator)}
      {(format ?? "xlsx") === "xlsx" && input("sheet", "Sheet", "All")}
      {isTable && select("decimal", "Decimal mark", DECIMALS)}
      {isTable && select("dateOrder", "Date order", DATE_ORDERS)}
      {isTable && input("headerLine", "Header line", "Found; 0 for none")}
      {isTable && input("skipFooter", "Footer rows to skip", "0")}
      {isTable && (
        <label class="field">
          Missing value
          <input
            placeholder="Such as NA"
            value={choices.missing?.[0] ?? ""}
            onInput={(event) => choose({ missing: [event.currentTarget.value] })}
          />
        </label>
      )}
      {!choices.append && input("type", "Stored type", "Inferred")}
    </div>
  );
}
