// Sliders over the fitted surfaces: a row a response, a column a variable, and in each cell the surface cut through
// the design that the sliders stand at.

const SLIDER_STEPS = 100;
const CURVE_STEPS = 40;

/** As Polynomial.predict in the Java source, for a design whose labels are whole indices. */
function predict({ factors, terms, coefficients }, design) {
  const coded = factors.map(({ variable, levels, centre, halfRange }) =>
    ((levels.length > 0 ? levels[design[variable]] : design[variable]) - centre) / halfRange);
  return terms.reduce((sum, term, t) => sum + term.reduce((product, factor) => product * coded[factor], coefficients[t]), 0);
}

function whatIf({ fits, margins, sliders, start }, variables, responses) {
  const [width, height, pad] = [200, 96, 9];
  const design = [...start];
  const table = d3.select("#profiles");
  const evenly = ({ from, to }, steps) => d3.range(steps + 1).map((step) => from + ((to - from) * step) / steps);
  for (const slider of sliders) {
    slider.column = variables[slider.variable];
    slider.cut = slider.column.labels || slider.stops?.length <= CURVE_STEPS ? slider.stops : evenly(slider, CURVE_STEPS);
    slider.positions = slider.stops ?? evenly(slider, SLIDER_STEPS);
    slider.x = d3.scaleLinear([slider.from, slider.to], [pad, width - pad]);
  }

  const head = table.append("thead").append("tr");
  head.append("td").attr("colspan", 2);
  const controls = head.selectAll("th").data(sliders).join("th").attr("scope", "col").append("label");
  controls.append("span").text((slider) => slider.column.label);
  controls.append("output");
  const inputs = controls.append("input").attr("type", "range").attr("name", (slider) => slider.column.name)
    .attr("min", 0).attr("max", (slider) => slider.positions.length - 1)
    .on("input", (event, slider) => {
      design[slider.variable] = slider.positions[event.target.valueAsNumber];
      draw();
    });
  controls.append("span").attr("class", "ends").selectAll("span")
    .data(({ column, from, to }) => [from, to].map((end) => shorten(valueText(column, end), 12))).join("span").text((end) => end);

  const rows = table.append("tbody").selectAll("tr").data(fits).join("tr").attr("data-column", (fit) => responses[fit.response].name);
  const names = rows.append("th").attr("scope", "row");
  names.append("span").text((fit) => responses[fit.response].label);
  names.append("output");
  names.append("span").attr("class", (fit) => (fit.poor ? "note poor" : "note")).text((fit) => (fit.poor ? "Poor fit: " : "") + fit.quality);
  rows.append("td").attr("class", "span").append("div");
  const cells = rows.selectAll("td.cut").data(sliders).join("td").attr("class", "cut")
    .append("svg").attr("viewBox", [0, 0, width, height]).attr("preserveAspectRatio", "none").attr("aria-hidden", true);
  ["level", "curve", "stops", "now"].forEach((part) => cells.append("path").attr("class", part));

  function drawRow(fit) {
    const row = d3.select(this);
    const column = responses[fit.response];
    const now = predict(fit.polynomial, design);
    const cuts = sliders.map(({ cut, variable }) =>
      cut.map((value) => [value, predict(fit.polynomial, Object.assign([...design], { [variable]: value }))]));
    const span = spanOf([...d3.extent(column.values.filter(Number.isFinite)), now, ...cuts.flat().map(([, value]) => value)]);
    const y = d3.scaleLinear(span, [height - pad, pad]).nice(8);
    row.select("output").text(withUnit(column, now));
    row.select(".span div").selectAll("span").data(y.domain().reverse()).join("span").text((end) => readable(end, 6));
    row.selectAll("svg").each(function (slider, s) {
      const svg = d3.select(this);
      const dots = (points) => points.map(([at, value]) => `M${slider.x(at)},${y(value)}h0`).join("");
      svg.select(".level").attr("d", `M0,${y(now)}H${width}`);
      svg.select(".curve").attr("d", slider.column.labels ? null : d3.line(([at]) => slider.x(at), ([, value]) => y(value))(cuts[s]));
      svg.select(".stops").attr("d", slider.cut === slider.stops ? dots(cuts[s]) : null);
      svg.select(".now").attr("d", dots([[design[slider.variable], now]]));
    });
  }

  function verdict({ polynomial, doubt }) {
    if (!polynomial) return { word: "not known", style: "" };
    const margin = predict(polynomial, design);
    if (Math.abs(margin) <= doubt) return { word: "too close to tell", style: "caution" };
    return margin > 0 ? { word: "met", style: "good" } : { word: "missed", style: "bad" };
  }

  function draw() {
    const text = (slider) => withUnit(slider.column, design[slider.variable]);
    controls.select("output").text(text);
    inputs.attr("aria-valuetext", text);
    rows.each(drawRow);
    d3.select("#margins").selectAll("span").data(margins).join("span")
      .attr("class", (margin) => `tag ${verdict(margin).style}`).text((margin) => `${margin.text}: ${verdict(margin).word}`);
  }

  function reset() {
    Object.assign(design, start);
    inputs.property("value", ({ positions, variable }) => d3.bisectCenter(positions, design[variable]));
    draw();
  }

  d3.select("#restart").on("click", reset);
  reset();
}
