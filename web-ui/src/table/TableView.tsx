import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useSettled } from "../api/live";
import { chartableColumns, openColumnChart } from "../charts/columnChart";
import { tableDownloads } from "../exchange/downloads";
import { place } from "../shell/place";
import type { ViewProps } from "../shell/registry";
import { Failure } from "../ui/dialogs";
import { counted, formatCount } from "../ui/format";
import { linkable } from "../ui/links";
import { Menu } from "../ui/Menu";
import { type Arrangement, type Column, type Row, useRows } from "./rows";
import "./table.css";

const ROW_HEIGHT = 28;
const HEAD_HEIGHT = 44;

/** Browsers cap an element's height, so beyond this a pixel of scrolling stands for more rows. */
const TALLEST = 8_000_000;

type Order = Omit<Arrangement, "filter">;

/** Only the rows in sight are in the document; they stay put while a tall spacer scrolls. */
export function TableView({ value, open }: ViewProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const [height, setHeight] = useState(0);
  const [first, setFirst] = useState(0);
  const [order, setOrder] = useState<Order>({});
  const [typed, setTyped] = useState("");
  const filter = useSettled(typed.trim(), 250);
  const visible = Math.max(1, Math.floor((height - HEAD_HEIGHT) / ROW_HEIGHT));
  const { slice, error } = useRows(value.ref, { ...order, filter }, first, visible);
  const { columns = [], total = 0, from = 0, rows = [] } = slice ?? {};
  const hidden = Math.max(0, total - visible);
  const travel = Math.min(TALLEST, hidden * ROW_HEIGHT);
  const widths = useMemo(() => widthsOf(columns, rows), [JSON.stringify(columns)]);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setHeight(scroller.current?.clientHeight ?? 0));
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => scroller.current?.scrollTo({ top: 0 }), [order, filter]);

  const top = Math.min(first, hidden);
  const positions = Array.from({ length: Math.min(visible + 1, total - top) }, (_, i) => top + i);
  const charts = chartableColumns(value, columns).map((column) => ({
    title: `Chart of ${column.name}`,
    run: () => openColumnChart(value, column),
  }));
  return (
    <>
      <div class="row view-tools">
        <input
          type="search"
          class="grow"
          aria-label="Filter the rows"
          placeholder={`Filter: text, or ${columns[0]?.name ?? "column"} = …`}
          title="Text to find in any column, or tests such as: age > 40, name ~ ada"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <span class="muted" role="status">
          {slice && total !== value.size && `${formatCount(total)} of `}
          {counted(value.size, "row")}
        </span>
        <Menu
          label="Chart or download"
          items={[...charts, ...tableDownloads(value, { ...order, filter })]}
        />
      </div>
      {error && <Failure reason={error} />}
      <section
        class="table-scroller"
        aria-label="Rows"
        tabIndex={0}
        ref={scroller}
        onScroll={({ currentTarget }) =>
          setFirst(travel && Math.round((currentTarget.scrollTop / travel) * hidden))
        }
      >
        <div class="table-window" style={{ height: `${height}px` }}>
          <table class="rows" aria-rowcount={total + 1}>
            <thead>
              <tr style={{ height: `${HEAD_HEIGHT}px` }}>
                <th
                  scope="col"
                  class="row-number"
                  style={{ width: `${`${value.size}`.length + 3}ch` }}
                >
                  #
                </th>
                {columns.map((column, index) => (
                  <Heading
                    key={column.name}
                    column={column}
                    index={index}
                    width={widths[index] ?? 0}
                    order={order}
                    setOrder={setOrder}
                  />
                ))}
              </tr>
            </thead>
            <tbody>
              {positions.map((position) => (
                <TableRow
                  key={position}
                  position={position}
                  columns={columns}
                  row={rows[position - from]}
                  open={open}
                />
              ))}
            </tbody>
          </table>
        </div>
        <div style={{ height: `${travel}px` }} />
      </section>
    </>
  );
}

/** Widths in characters, fixed by the first rows so that columns do not jump while scrolling. */
function widthsOf(columns: Column[], rows: Row[]): number[] {
  return columns.map(({ name }, index) => {
    const lengths = rows.map(({ cells }) => cells[index]?.text.length ?? 0);
    return 3 + Math.min(30, Math.max(7, name.length + 1, ...lengths));
  });
}

interface HeadingProps {
  column: Column;
  index: number;
  width: number;
  order: Order;
  setOrder: (order: Order) => void;
}

function Heading({ column, index, width, order, setOrder }: HeadingProps) {
  const direction = order.descending ? "descending" : "ascending";
  const sorted = order.sort === index;
  const next = sorted && order.descending ? {} : { sort: index, descending: sorted };
  return (
    <th
      scope="col"
      class={`column-${column.kind}`}
      aria-sort={sorted ? direction : undefined}
      style={{ width: `${width}ch` }}
    >
      <button type="button" class="plain" title="Sort" onClick={() => setOrder(next)}>
        <span class="column-name clip">{column.name}</span>
        <span class="type">{column.type}</span>
      </button>
    </th>
  );
}

interface RowProps {
  row?: Row;
  columns: Column[];
  position: number;
  open: ViewProps["open"];
}

function TableRow({ row, columns, position, open }: RowProps) {
  const opened = place.value.panes.some(({ ref }) => ref === row?.ref);
  return (
    <tr
      class={opened ? "opened" : undefined}
      aria-rowindex={position + 2}
      style={{ height: `${ROW_HEIGHT}px` }}
      onClick={() => row && open(row.ref)}
    >
      <td class="row-number">
        {row && (
          <button
            type="button"
            class="plain"
            aria-label={`Open row ${row.index}`}
            {...linkable(row.ref)}
          >
            {row.index}
          </button>
        )}
      </td>
      {row?.cells.map(({ ref, kind, text }, index) => (
        <td
          key={index}
          class={`clip cell-${kind} column-${columns[index]?.kind}`}
          title={text}
          {...linkable(ref)}
        >
          {text}
        </td>
      ))}
    </tr>
  );
}
