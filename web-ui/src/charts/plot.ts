import * as Plot from "@observablehq/plot";

export interface Chart {
  mark: string;
  title: string;
  xLabel: string;
  yLabel: string;
  /** Whether each x is the ISO text of a date or datetime. */
  temporal: boolean;
  /** How many points there are; of a great many, `points` is an even sample. */
  total: number;
  points: { x: string | number; y?: number; series?: string }[];
}

const asDate = (text: string) => new Date(text.includes("T") ? `${text}Z` : text);

function marksOf({ mark, temporal, points }: Chart, colour: string): Plot.Markish[] {
  const data = points.map((point) => ({ ...point, x: temporal ? asDate(`${point.x}`) : point.x }));
  switch (mark) {
    case "bar":
      return [
        Plot.barX(points, { y: "x", x: "y", fill: colour, sort: { y: null } }),
        Plot.ruleX([0]),
      ];
    case "line":
      return [Plot.line(data, { x: "x", y: "y", stroke: colour, sort: "x" })];
    case "histogram": {
      const bins = Plot.binX<Plot.RectYOptions>({ y: "count" }, { x: "x", fill: colour });
      return [Plot.rectY(data, bins), Plot.ruleY([0])];
    }
    default:
      return [Plot.dot(data, { x: "x", y: "y", stroke: colour })];
  }
}

/** Bars lie on their side, where their labels have room. */
function axesOf({ mark, xLabel, yLabel, points }: Chart): Plot.PlotOptions {
  const [x, y] = [{ label: xLabel || null }, { label: yLabel || null, grid: true }];
  if (mark !== "bar") return { x, y, marginLeft: 56, height: 340 };
  const longest = points.reduce((most, point) => Math.max(most, `${point.x}`.length), 0);
  const marginLeft = Math.min(180, 20 + 7 * longest);
  return { x: y, y: { ...x, type: "band" }, marginLeft };
}

export function draw(chart: Chart, width: number): Element {
  const hasSeries = chart.points.some(({ series }) => series !== undefined);
  const figure = Plot.plot({
    ...axesOf(chart),
    width,
    marginBottom: 40,
    className: "plot",
    color: { legend: hasSeries },
    marks: marksOf(chart, hasSeries ? "series" : "var(--accent)"),
  });
  // The content security policy refuses Plot's inline style sheets; charts.css stands in for them.
  for (const sheet of figure.querySelectorAll("style")) sheet.remove();
  // The figure is labelled as one image, and ARIA allows no label on a group without a role.
  for (const group of figure.querySelectorAll("g")) {
    if (group.ariaLabel) group.dataset.mark = group.ariaLabel;
    group.ariaLabel = null;
  }
  return figure;
}
