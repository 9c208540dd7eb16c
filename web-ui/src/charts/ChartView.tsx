import { useEffect, useRef } from "preact/hooks";
import { useLive } from "../api/live";
import { look } from "../api/values";
import type { ViewProps } from "../shell/registry";
import { counted, formatCount } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import type { Chart } from "./plot";
import "./charts.css";

export function ChartView({ value }: ViewProps) {
  // The plotting library is large, so it is loaded with the first chart.
  const load = () => Promise.all([look<Chart>("/values/chart", value.ref), import("./plot")]);
  return (
    <Loaded live={useLive(load, [value.ref])}>
      {([chart, { draw }]) => <Figure chart={chart} draw={draw} />}
    </Loaded>
  );
}

function Figure({ chart, draw }: { chart: Chart; draw: (chart: Chart, width: number) => Element }) {
  const canvas = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const observer = new ResizeObserver(() =>
      requestAnimationFrame(() => element.replaceChildren(draw(chart, element.clientWidth))),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [chart]);
  return (
    <div class="chart padded stack">
      {chart.title && <h4>{chart.title}</h4>}
      <div ref={canvas} role="img" aria-label={chart.title || `A ${chart.mark} chart`} />
      {chart.points.length < chart.total && (
        <p class="muted">
          {formatCount(chart.points.length)} of {counted(chart.total, "point")} are drawn.
        </p>
      )}
    </div>
  );
}
