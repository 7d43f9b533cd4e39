// The selected designs as a sortable table, and the picked one in full.

function tableView(study, objective) {
  const rowsOnPage = 12;
  const number = { name: "design", label: "Design", unit: "", values: study.numbers };
  const status = { name: "status", label: "Status", unit: "", values: study.statuses, labels: STATUS_TEXTS };
  const columns = [number, ...study.columns, status];
  const table = d3.select("#designs");
  let order = objective ? { column: objective, falling: objective.maximise, feasibleFirst: true } : { column: number };
  let sorted = [];
  let start = 0;

  const headers = table.select("thead").append("tr").selectAll("th").data(columns).join("th")
    .attr("scope", "col").attr("data-column", (column) => column.name).classed("number", (column) => !column.labels);
  const buttons = headers.append("button").attr("type", "button").on("click", (event, column) => {
    order = { column, falling: order.column === column && !order.falling };
    draw();
  });
  buttons.append("span").attr("class", "name").text((column) => column.label);
  buttons.append("span").attr("class", "unit").text((column) => column.unit);
  d3.select("#previous").on("click", () => showFrom(start - rowsOnPage));
  d3.select("#next").on("click", () => showFrom(start + rowsOnPage));

  function showFrom(first) {
    start = first;
    const page = sorted.slice(start, start + rowsOnPage);
    table.select("tbody").selectAll("tr").data(page).join("tr")
      .attr("tabindex", 0)
      .on("click focus", (event, row) => study.pick(row))
      .selectAll("td").data((row) => columns.map((column) => ({ column, value: column.values[row] }))).join("td")
      .classed("number", ({ column }) => !column.labels)
      .text(({ column, value }) => (column === number ? value : valueText(column, value)));
    pick(study.picked);
    d3.select("#previous").property("disabled", start === 0);
    d3.select("#next").property("disabled", start + rowsOnPage >= sorted.length);
    d3.select("#rows").text(page.length === 0 ? "No design is selected." :
      `${start + 1} to ${start + page.length} of ${count(sorted.length)}` + (order.feasibleFirst ? ", feasible designs first" : ""));
  }

  /** Designs without a value come last, whichever way the column is sorted. */
  function draw() {
    const { values } = order.column;
    const compare = order.falling ? d3.descending : d3.ascending;
    sorted = study.selected.slice().sort((a, b) =>
      (order.feasibleFirst && study.statuses[a] - study.statuses[b]) ||
      Number.isNaN(values[a]) - Number.isNaN(values[b]) || compare(values[a], values[b]) || a - b);
    headers.attr("aria-sort", (column) => (column !== order.column ? null : order.falling ? "descending" : "ascending"));
    showFrom(0);
  }

  function pick(picked) {
    table.selectAll("tbody tr").classed("picked", (row) => row === picked);
  }

  return { reset() {}, draw, pick };
}

function detailView(study) {
  const detail = d3.select("#detail");

  function pick(row) {
    detail.selectChildren().remove();
    const title = detail.append("h3").text(`Design ${study.numbers[row]}`);
    const tag = (text, style) => title.append("span").text(" ").append("span").attr("class", `tag ${style}`).text(text);
    tag(STATUS_TEXTS[study.statuses[row]], study.statuses[row] === FEASIBLE ? "good" : "bad");
    if (row === study.chosen) tag(study.role.toLowerCase(), "");
    if (study.front.has(row)) tag("on the front", "");
    if (study.notes[row]) detail.append("p").attr("class", "note").text(study.notes[row]);
    const lines = detail.append("table").attr("class", "values").append("tbody").selectAll("tr")
      .data(study.columns.filter((column) => !Number.isNaN(column.values[row]))).join("tr");
    lines.append("th").attr("scope", "row").text((column) => column.label);
    lines.append("td").attr("class", "number").text((column) => valueText(column, column.values[row]));
    lines.append("td").attr("class", "unit").text((column) => column.unit);
  }

  return { reset() {}, draw() {}, pick };
}
