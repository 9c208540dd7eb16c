import { useState } from "preact/hooks";
import { get, post, url } from "../api/client";
import { useLive } from "../api/live";
import { freshness, readOnly } from "../api/session";
import { askToConfirm } from "../ui/dialogs";
import { counted, formatBytes, formatCount, formatTime } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { attempt, notify } from "../ui/notices";
import "./upkeep.css";

interface Size {
  bytes: number;
  revisions: number;
  oldest: string;
  historyDays: number;
}

interface Counts {
  values: number;
  types: number;
  commonest: { type: string; count: number }[];
}

interface Collected {
  objects: number;
  revisions: number;
  bytes: number;
}

async function collect(dropHistory: boolean) {
  const { objects, revisions, bytes } = await post<Collected>("/store/collect", { dropHistory });
  const freed = `${counted(objects, "object")} and ${counted(revisions, "revision")}`;
  notify({ text: `Freed ${freed}: ${formatBytes(bytes)}.` });
  freshness.value++;
}

function askToDropHistory() {
  const effect = "Only the present and the tagged revisions are kept. This cannot be undone.";
  askToConfirm("Collect without history?", effect, "Drop the history", () => collect(true));
}

export function StorePage() {
  const size = useLive(() => get<Size>("/store"), []);
  const counts = useLive(() => get<Counts>("/store/counts"), []);
  return (
    <div class="page stack scroll">
      <h2>Store</h2>
      <Loaded live={size}>
        {({ bytes, revisions, oldest, historyDays }) => (
          <>
            <dl class="figures">
              <Figure name="Size" text={formatBytes(bytes)} />
              <Figure name="Objects" text={counts.data ? formatCount(counts.data.values) : "…"} />
              <Figure name="Revisions" text={formatCount(revisions)} />
            </dl>
            <p class="muted">
              The history goes back to {formatTime(oldest)}. A collection keeps the last{" "}
              {historyDays} days and every tag, and starts by itself as the store grows.
            </p>
          </>
        )}
      </Loaded>
      <Chores />
      <h3>Objects by type</h3>
      <Loaded live={counts}>{(data) => <TypeCounts counts={data} />}</Loaded>
    </div>
  );
}

function Figure({ name, text }: { name: string; text: string }) {
  return (
    <div>
      <dt class="muted">{name}</dt>
      <dd>{text}</dd>
    </div>
  );
}

function Chores() {
  const [collecting, setCollecting] = useState(false);
  const collectNow = async () => {
    if (collecting) return;
    setCollecting(true);
    await attempt(() => collect(false));
    setCollecting(false);
  };
  return (
    <div class="row chores">
      <a class="button" href={url("/store/backup")} download>
        Download a backup
      </a>
      {!readOnly.value && (
        <>
          <button type="button" aria-busy={collecting} onClick={collectNow}>
            Collect now
          </button>
          <button type="button" onClick={askToDropHistory}>
            Collect without history…
          </button>
        </>
      )}
    </div>
  );
}

function TypeCounts({ counts: { types, commonest } }: { counts: Counts }) {
  return (
    <>
      <table class="listing" aria-label="Objects by type">
        <thead>
          <tr>
            <th scope="col">Type</th>
            <th scope="col" class="number">
              Objects
            </th>
          </tr>
        </thead>
        <tbody>
          {commonest.map(({ type, count }, index) => (
            <tr key={index}>
              <td>
                <code>{type}</code>
              </td>
              <td class="number">{formatCount(count)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {types > commonest.length && (
        <p class="muted">And {counted(types - commonest.length, "rarer type")}.</p>
      )}
    </>
  );
}
