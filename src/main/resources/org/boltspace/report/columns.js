// What every view needs of a column: its words, its numbers as text, and its scale.

const SMALLEST_PLAIN = 1e-4;
const LARGEST_PLAIN = 1e7;
const NARROW_SPACE = "\u202f";
const MOST_LABELS_ON_AXIS = 16;
const ROOM_FOR_INFINITY = 26;

/** So many significant digits, or the whole part of a larger number, as the rest of the page has them. */
function readable(value, digits = 4) {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "" : value > 0 ? "∞" : "-∞";
  const size = Math.abs(value);
  if (size !== 0 && (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN)) {
    return Number(value.toPrecision(digits)).toExponential().replace("e+", "e");
  }
  const plain = String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
  return plain.replace(/^-?\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, NARROW_SPACE));
}

function valueText(column, value) {
  return column.labels ? column.labels[value] : readable(value, column.isVariable ? 5 : 4);
}

function withUnit(column, value) {
  return `${valueText(column, value)} ${column.unit}`.trim();
}

function heading(column) {
  return column.unit ? `${column.label} [${column.unit}]` : column.label;
}

function shorten(text, most) {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

/** The least and greatest finite value, moved apart if only rounding error is between them. */
function spanOf(values) {
  const [low = 0, high = 0] = d3.extent(values.filter(Number.isFinite));
  const room = high - low > 1e-10 * Math.abs(low) ? 0 : Math.abs(low) / 10 || 1;
  return [low - room, high + room];
}

/** Values to places. An infinite value has a tick of its own past the end; a missing one has no place (NaN). */
function scaleOf(column, [start, end]) {
  const infinities = [-Infinity, Infinity].filter((infinity) => column.values.includes(infinity));
  const gap = (infinity) => (infinities.includes(infinity) ? ROOM_FOR_INFINITY * Math.sign(end - start) : 0);
  const finite = d3.scaleLinear().range([start + gap(-Infinity), end - gap(Infinity)]);
  if (column.labels) finite.domain([-0.3, column.labels.length - 0.7]);
  else finite.domain(spanOf(column.values)).nice(6);
  const scale = (value) => (Number.isFinite(value) ? finite(value) : value > 0 ? end : value < 0 ? start : NaN);
  const ticks = () => [...(column.values.some(Number.isFinite) ? finite.ticks(6) : []), ...infinities];
  // These are all that an axis asks of a scale.
  Object.assign(scale, { copy: () => scale, range: finite.range, ticks });
  return { scale, places: column.values.map(scale) };
}

function axisOf(side, column, scale, longestLabel) {
  const axis = side(scale).tickSize(4).tickSizeOuter(0);
  if (!column.labels) return axis.tickFormat((value) => readable(value, 10));
  const step = Math.ceil(column.labels.length / MOST_LABELS_ON_AXIS);
  return axis
    .tickValues(d3.range(0, column.labels.length, step))
    .tickFormat((level) => shorten(column.labels[level], longestLabel));
}

/** A canvas for the many designs, under an SVG for the axes, both in the same coordinates. */
function layers(selector, width, height, label) {
  const pixelsPerUnit = 2;
  const plot = d3.select(selector);
  const canvas = plot.append("canvas").attr("width", width * pixelsPerUnit).attr("height", height * pixelsPerUnit);
  const context = canvas.node().getContext("2d");
  context.scale(pixelsPerUnit, pixelsPerUnit);
  const svg = plot.append("svg").attr("viewBox", [0, 0, width, height]).attr("role", "img").attr("aria-label", label);
  return { context, svg };
}

/** Fills a drop-down list with things that have a label, and tells of each choice. */
function chooser(selector, things, first, chosen) {
  const select = d3.select(selector).on("change", (event) => chosen(things[event.target.selectedIndex]));
  select.selectAll("option").data(things).join("option").text((thing) => thing.label);
  select.property("selectedIndex", things.indexOf(first));
}
