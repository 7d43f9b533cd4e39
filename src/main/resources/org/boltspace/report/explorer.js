// Holds the designs and the selection, and keeps the views in step. A row is an index into every column's values.

const STATUS_TEXTS = ["ok", "infeasible", "failed"];
const FEASIBLE = 0;
const MOST_AXES_AT_FIRST = 11;
const UNSELECTED_COLOUR = "#e3e7ec";
const REJECTED_COLOUR = "#a3abb6";

const count = d3.format(",");

/** Viridis without its palest end, which would vanish on white. */
const ramp = (share) => d3.interpolateViridis(0.88 * share);

function correlation(first, second) {
  const pairs = d3.zip(first.values, second.values).filter((pair) => pair.every(Number.isFinite));
  const [x, y] = [0, 1].map((side) => ({ mean: d3.mean(pairs, (pair) => pair[side]), spread: d3.deviation(pairs, (pair) => pair[side]) }));
  return d3.mean(pairs, ([a, b]) => (a - x.mean) * (b - y.mean)) / (x.spread * y.spread);
}

/** What the scatter plot opens with: the trade that the study makes, or else a response and what moves it most. */
function firstPair(variables, responses, objectives, requirements) {
  const required = new Set(requirements.flatMap(({ text }) => text.split(/[^\w.]+/)));
  const rival = objectives[1] ?? responses.find((column) => required.has(column.name) && column !== objectives[0]);
  if (objectives.length > 0 && rival) return [objectives[0], rival];
  const response = objectives[0] ?? responses[0];
  return [d3.greatest(variables, (variable) => Math.abs(correlation(variable, response)) || 0), response];
}

function explore(data) {
  const study = {
    ...data,
    rows: d3.range(data.numbers.length),
    front: new Set(data.front),
    filters: new Map(),
    picked: Math.max(data.chosen, 0),
  };
  study.columns.forEach((column) => (column.values = column.values.map((value) => Number(value ?? NaN))));
  const variables = study.columns.filter((column) => column.isVariable);
  const responses = study.columns.filter((column) => !column.isVariable);
  const objectives = data.objectives.map(({ response, maximise }) => Object.assign(responses[response], { maximise }));
  const leading = objectives[0] ?? responses[0];
  [...new Set([leading, ...objectives, ...variables, ...responses])].slice(0, MOST_AXES_AT_FIRST).forEach((column) => (column.shown = true));

  const views = [
    parallelView(study),
    scatterView(study, ...firstPair(variables, responses, objectives, data.requirements)),
    tableView(study, objectives[0]),
    detailView(study),
  ];
  const isFeasible = (row) => study.statuses[row] === FEASIBLE;
  let colours;
  let redrawing = false;

  /** Sets or clears the test that one control puts to the rows. */
  study.filter = (control, test) => {
    if (test) study.filters.set(control, test);
    else study.filters.delete(control);
    study.update();
  };

  study.update = () => {
    const tests = [...study.filters.values()];
    study.selected = study.rows.filter((row) => tests.every((test) => test(row)));
    if (redrawing) return;
    redrawing = true;
    requestAnimationFrame(redraw);
  };

  study.pick = (row) => {
    study.picked = row;
    views.forEach((view) => view.pick(row));
  };

  /** Paints the unselected designs, the rejected ones over them and the feasible on top: fainter, the more there are. */
  study.paint = (context, ink, mark) => {
    const selected = new Set(study.selected);
    const layers = [
      [study.rows.filter((row) => !selected.has(row)), () => UNSELECTED_COLOUR],
      [study.selected.filter((row) => !isFeasible(row)), () => REJECTED_COLOUR],
      [study.selected.filter(isFeasible), (row) => colours[row]],
    ];
    for (const [rows, colour] of layers) {
      context.globalAlpha = Math.min(0.85, ink / Math.sqrt(rows.length));
      for (const row of rows) {
        context.strokeStyle = context.fillStyle = colour(row);
        context.beginPath();
        mark(row);
      }
    }
  };

  function redraw() {
    redrawing = false;
    views.forEach((view) => view.draw());
    study.pick(study.picked);
    d3.select("#selected").text(`${count(study.selected.length)} of ${count(study.rows.length)} designs selected`);
  }

  function colourBy(column) {
    const [low, high] = d3.extent(column.values.filter((value, row) => Number.isFinite(value) && isFeasible(row)));
    const share = d3.scaleLinear([low, high], [0, 1]).clamp(true);
    colours = column.values.map((value) => ramp(share(value) || 0));
    const key = d3.select("#key").text("");
    const add = (background, text, style) => {
      key.append("i").attr("class", style).style("background", background);
      key.append("span").text(text);
    };
    if (low !== undefined) {
      key.append("span").text(`${shorten(column.label, 40)}: ${valueText(column, low)}`);
      add(`linear-gradient(to right, ${d3.quantize(ramp, 8)})`, withUnit(column, high), "ramp");
    }
    if (!study.rows.every(isFeasible)) add(REJECTED_COLOUR, "infeasible or failed");
    add("var(--pick)", "picked");
    study.update();
  }

  const groups = [
    { label: "All designs" },
    ...["Feasible", "Infeasible", "Failed"].map((label, status) => ({ label, test: (row) => study.statuses[row] === status })),
    { label: "The front", test: (row) => study.front.has(row) },
  ].filter(({ test }) => !test || study.rows.some(test));

  function reset() {
    study.filters.clear();
    chooser("#show", groups, groups[0], (group) => study.filter(groups, group.test));
    views.forEach((view) => view.reset());
    study.update();
  }

  const boxes = d3.select("#axes div").selectAll("label").data(study.columns).join("label");
  boxes.append("input").attr("type", "checkbox").property("checked", (column) => column.shown).on("change", (event, column) => {
    column.shown = event.target.checked;
    views[0].reset();
    study.update();
  });
  boxes.append("span").text((column) => ` ${column.label}`);
  chooser("#colour", study.columns, leading, colourBy);
  d3.select("#reset").on("click", reset);
  reset();
  colourBy(leading);
  redraw();
  if (data.whatIf.sliders.length > 0) whatIf(data.whatIf, variables, responses);
}

explore(JSON.parse(document.getElementById("data").textContent));
