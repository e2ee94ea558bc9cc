"use strict";
// One interactive chart. uPlot sees only positions from 0 to 1 along each axis, because its own
// scales cannot tick a range such as 1e-40 to 1e-10, or 1 − 1e-14 to 1.

const DISTINCT_COLORS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000"];
const DASHES = [[], [8, 4], [2, 4], [10, 4, 2, 4]];
const LEGEND_WIDTH = 330;

/** The colour of the index-th of count groups: distinct hues, or for many a ramp of lightness. */
function groupColor(index, count) {
  if (count <= DISTINCT_COLORS.length) return DISTINCT_COLORS[index];
  const share = index / (count - 1);
  return `oklch(${0.3 + 0.52 * share} 0.14 ${310 - 185 * share})`;
}

function formatNumber(value, digits) {
  if (Number.isNaN(value)) return "";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const plain = size === 0 || (size >= 1e-3 && size < 1e6);
  return plain ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

function powerOfTen(exponent) {
  return "10" + String(exponent).replace(/./g, (c) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[c] ?? "⁻");
}

/** Maps values to positions and back, and finds round values between two positions. */
class Scale {
  constructor(values, log) {
    this.log = log;
    this.low = Infinity;
    let high = -Infinity;
    for (const value of values) {
      this.low = Math.min(this.low, this.straighten(value));
      high = Math.max(high, this.straighten(value));
    }
    this.span = high - this.low;
    if (!(this.span > 1e-14 * Math.abs(high))) {
      this.span = log ? 2 : Math.abs(high) / 5 || 2;
      this.low -= this.span / 2;
    }
  }

  straighten(value) {
    return this.log ? Math.log10(Math.max(value, Number.MIN_VALUE)) : value;
  }

  position(value) {
    return Math.max(-1e3, Math.min(1e3, (this.straighten(value) - this.low) / this.span));
  }

  value(position) {
    const straight = this.low + position * this.span;
    return this.log ? 10 ** straight : straight;
  }

  /** The ticks between two positions, as [position, label]. */
  ticks(from, to) {
    const decades = this.log && (to - from) * this.span >= 2;
    const [low, high] = [from, to].map((p) => (decades ? this.low + p * this.span : this.value(p)));
    const least = Math.max((high - low) / 8, decades ? 1 : 0);
    const unit = 10 ** Math.floor(Math.log10(least));
    const step = unit * [1, 2, 5, 10].find((multiple) => multiple * unit >= least);
    const ticks = [];
    for (let i = 0; i < 12; i++) {
      const at = (Math.ceil(low / step - 1e-9) + i) * step;
      if (!(at <= high + 1e-9 * step)) break;
      if (decades) ticks.push([(at - this.low) / this.span, powerOfTen(at)]);
      else ticks.push([this.position(at), formatNumber(at, 15)]);
    }
    return ticks;
  }

  axis(label) {
    let ticks = [];
    return {
      label,
      font: "13px system-ui, sans-serif",
      labelFont: "14px system-ui, sans-serif",
      stroke: "#1c2128",
      grid: { stroke: "#eceff2", width: 1 },
      ticks: { stroke: "#b9c0c8", width: 1, size: 5 },
      splits: (plot, axis, from, to) => (ticks = this.ticks(from, to)).map((tick) => tick[0]),
      values: () => ticks.map((tick) => tick[1]),
    };
  }
}

function drawErrorBars(plot, curves, xScale, yScale) {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.setLineDash([]);
  ctx.lineWidth = devicePixelRatio;
  ctx.globalAlpha = 0.5;
  curves.forEach((curve, index) => {
    if (!plot.series[index + 1].show) return;
    ctx.strokeStyle = curve.color;
    ctx.beginPath();
    for (const [x, { y, error }] of curve.points) {
      if (!(error > 0)) continue;
      const across = plot.valToPos(xScale.position(x), "x", true);
      ctx.moveTo(across, plot.valToPos(yScale.position(y - error), "y", true));
      ctx.lineTo(across, plot.valToPos(yScale.position(y + error), "y", true));
    }
    ctx.stroke();
  });
  ctx.restore();
}

function seriesOf(curve, xs) {
  return {
    label: curve.label,
    stroke: curve.color,
    width: 2,
    dash: DASHES[curve.dash % DASHES.length],
    spanGaps: true,
    ...(curve.scattered && { paths: () => null }),
    points: { show: curve.scattered || curve.points.size <= 20, size: 7, fill: curve.dash ? "#fff" : curve.color },
    value: (plot, position, series, i) => formatNumber(curve.points.get(xs[i])?.y ?? NaN, 6),
  };
}

/**
 * Draws curves, each {label, color, dash, scattered, points: Map(x → {y, error})}, into a box.
 * The view gives xLabel, yLabel, logX, logY and errorBars.
 */
function drawChart(box, curves, view) {
  const xs = [...new Set(curves.flatMap((curve) => [...curve.points.keys()]))].sort((a, b) => a - b);
  const xScale = new Scale(xs, view.logX);
  const yScale = new Scale(curves.flatMap((curve) => [...curve.points.values()].map((p) => p.y)), view.logY);
  const heights = (curve) => xs.map((x) => (curve.points.has(x) ? yScale.position(curve.points.get(x).y) : null));
  const narrow = box.classList.toggle("narrow", box.clientWidth < 760);
  const padded = (plot, low, high) => {
    const margin = 0.04 * (high - low) || 0.5;
    return low === null ? [0, 1] : [low - margin, high + margin];
  };
  const options = {
    width: box.clientWidth - (narrow ? 0 : LEGEND_WIDTH),
    height: 420,
    scales: { x: { time: false }, y: { range: padded } },
    axes: [
      xScale.axis(view.xLabel),
      {
        ...yScale.axis(view.yLabel),
        size: (plot, labels) => 18 + 8 * Math.max(3, ...(labels ?? []).map((label) => label.length)),
      },
    ],
    series: [
      { label: view.xLabel, value: (plot, position, series, i) => formatNumber(xs[i] ?? NaN, 6) },
      ...curves.map((curve) => seriesOf(curve, xs)),
    ],
    legend: { markers: { dash: (plot, i) => ["solid", "dashed", "dotted"][Math.min(curves[i - 1].dash, 2)] } },
    focus: { alpha: 0.25 },
    hooks: { draw: view.errorBars ? [(plot) => drawErrorBars(plot, curves, xScale, yScale)] : [] },
  };
  return new uPlot(options, [xs.map((x) => xScale.position(x)), ...curves.map(heights)], box);
}
