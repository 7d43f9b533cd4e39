// What every view needs of a column: its words, its numbers as text, and its scale.

const SMALLEST_PLAIN = 1e-4;
const LARGEST_PLAIN = 1e7;
const MOST_LABELS_ON_AXIS = 16;

/** So many significant digits, or the whole part of a larger number, as the rest of the page has them. */
function readable(value, digits = 4) {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "" : value > 0 ? "∞" : "-∞";
  const size = Math.abs(value);
  if (size !== 0 && (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN)) {
    return Number(value.toPrecision(digits)).toExponential().replace("e+", "e");
  }
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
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

/** Values to places. An infinite value sits at the end of the axis; a missing one has no place (NaN). */
function scaleOf(column, range) {
  const scale = d3.scaleLinear().range(range);
  if (column.labels) {
    scale.domain([-0.3, column.labels.length - 0.7]);
  } else {
    const [low = 0, high = 0] = d3.extent(column.values.filter(Number.isFinite));
    const room = low < high ? 0 : Math.abs(low) / 10 || 1;
    scale.domain([low - room, high + room]).nice(6);
  }
  const place = (value) => (Number.isFinite(value) ? scale(value) : value > 0 ? range[1] : value < 0 ? range[0] : NaN);
  return { scale, places: column.values.map(place) };
}

function axisOf(side, column, scale, longestLabel) {
  const axis = side(scale).tickSize(4).tickSizeOuter(0);
  if (!column.labels) return axis.ticks(6).tickFormat((value) => readable(value, 10));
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
