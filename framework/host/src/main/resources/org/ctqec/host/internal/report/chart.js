"use strict";
// One interactive chart. uPlot sees only positions from 0 to 1 along each axis, because its own
// scales cannot tick a range such as 1e-40 to 1e-10, or 1 − 1e-14 to 1.

const DISTINCT_COLORS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000"];
const DASHES = [[], [8, 4], [2, 4], [10, 4, 2, 4]];
const LEGEND_WIDTH = 320;
const FEW_POINTS = 16;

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
    const width = this.log ? (to - from) * this.span : 0;
    if (width < 0.8 || width >= 2.5) return this.evenTicks(from, to, width >= 2.5);
    const first = Math.floor(this.low + from * this.span);
    return [0, 1, 2, 3]
      .flatMap((decade) => [1, 2, 5].map((digit) => digit * 10 ** (first + decade)))
      .map((value) => [this.position(value), formatNumber(value, 1)])
      .filter(([position]) => position >= from - 1e-9 && position <= to + 1e-9);
  }

  /** Ticks at even steps of the value or, with decades, of its exponent. */
  evenTicks(from, to, decades) {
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

/** An axis of words, which stand at 0, 1, 2… */
class WordScale extends Scale {
  constructor(words) {
    super([-0.5, words.length - 0.5], false);
    this.words = words;
  }

  ticks() {
    return this.words.map((word, index) => [this.position(index), word]);
  }
}

/** Draws what uPlot cannot: error bars, and the points that share an x with an earlier one. */
function drawExtras(plot, curves, xScale, yScale, errorBars) {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.setLineDash([]);
  ctx.lineWidth = devicePixelRatio;
  const across = (x) => plot.valToPos(xScale.position(x), "x", true);
  const down = (y) => plot.valToPos(yScale.position(y), "y", true);
  for (const curve of curves.filter((curve, index) => plot.series[index + 1].show)) {
    ctx.strokeStyle = ctx.fillStyle = curve.color;
    for (const { x, y, error } of curve.points.values()) {
      if (!errorBars || !(error > 0)) continue;
      ctx.beginPath();
      ctx.moveTo(across(x), down(y - error));
      ctx.lineTo(across(x), down(y + error));
      ctx.stroke();
    }
    for (const { x, y } of curve.repeats) {
      ctx.beginPath();
      ctx.arc(across(x), down(y), 3.5 * devicePixelRatio, 0, 2 * Math.PI);
      if (curve.dash) ctx.stroke();
      else ctx.fill();
    }
  }
  ctx.restore();
}

function seriesOf(curve, xs) {
  return {
    label: curve.label,
    stroke: curve.color,
    // Solvers mostly agree, so the first is a wide, light line on which the others stay visible.
    ...(curve.underlay ? { width: 5, alpha: 0.4 } : { width: 2 }),
    pxAlign: false,
    dash: DASHES[curve.dash % DASHES.length],
    spanGaps: true,
    ...(curve.scattered && { paths: () => null }),
    points: {
      show: curve.scattered || curve.points.size <= FEW_POINTS,
      size: curve.dash ? 11 : 7,
      width: 1,
      fill: curve.dash ? "transparent" : curve.color,
    },
    value: (plot, position, series, i) => formatNumber(curve.points.get(xs[i])?.y ?? NaN, 6),
  };
}

/**
 * The stretch of y to show. A truncated series runs to infinity, so other solvers may add at most
 * half again to what the leading curves need.
 */
function visibleRange(plot, curves, low, high) {
  if (low === null || curves.some((curve) => curve.repeats.length)) return [-0.04, 1.04];
  const leading = plot.series.filter((series, i) => series.show && curves[i - 1]?.leading);
  const bottom = Math.min(...leading.map((series) => series.min ?? Infinity));
  const top = Math.max(...leading.map((series) => series.max ?? -Infinity));
  if (top > bottom) {
    low = Math.max(low, bottom - (top - bottom) / 2);
    high = Math.min(high, top + (top - bottom) / 2);
  }
  const margin = 0.04 * (high - low) || 0.5;
  return [low - margin, high + margin];
}

/**
 * Draws curves into a box. Each has a label, color and dash; the flags scattered, leading and
 * underlay; points, which maps x to the first {x, y, error} there; and repeats, any others. The view
 * gives xLabel, yLabel, logX, logY, errorBars and, where x is text, its words.
 */
function drawChart(box, curves, view) {
  const xs = [...new Set(curves.flatMap((curve) => [...curve.points.keys()]))].sort((a, b) => a - b);
  const ys = curves.flatMap((curve) => [...curve.points.values(), ...curve.repeats].map((point) => point.y));
  const xScale = view.words ? new WordScale(view.words) : new Scale(xs, view.logX);
  const yScale = new Scale(ys, view.logY);
  const heights = (curve) => xs.map((x) => (curve.points.has(x) ? yScale.position(curve.points.get(x).y) : null));
  const narrow = box.classList.toggle("narrow", box.clientWidth < 760);
  const options = {
    width: box.clientWidth - (narrow ? 0 : LEGEND_WIDTH),
    height: 420,
    padding: [12, 28, 0, 0],
    scales: {
      x: { time: false, ...((view.words || xs.length === 1) && { range: [0, 1] }) },
      y: { range: (plot, low, high) => visibleRange(plot, curves, low, high) },
    },
    axes: [
      { ...xScale.axis(view.xLabel), size: 30 },
      {
        ...yScale.axis(view.yLabel),
        size: (plot, labels) => 18 + 8 * Math.max(3, ...(labels ?? []).map((label) => label.length)),
      },
    ],
    series: [
      { label: view.xLabel, value: (plot, at, series, i) => view.words?.[xs[i]] ?? formatNumber(xs[i] ?? NaN, 6) },
      ...curves.map((curve) => seriesOf(curve, xs)),
    ],
    legend: { markers: { dash: (plot, i) => ["solid", "dashed", "dotted"][Math.min(curves[i - 1].dash, 2)] } },
    hooks: { draw: [(plot) => drawExtras(plot, curves, xScale, yScale, view.errorBars)] },
  };
  return new uPlot(options, [xs.map((x) => xScale.position(x)), ...curves.map(heights)], box);
}
