// Parallel coordinates: a line a design, and a brush on each axis.

function parallelView(study) {
  const [width, height, top, bottom, side] = [1080, 400, 68, 14, 84];
  const { context, svg } = layers("#parallel", width, height, "Parallel coordinates of the designs");
  const axesLayer = svg.append("g");
  const picked = svg.append("path").attr("class", "picked");
  let axes = [];

  /** At most three lines of so many characters. */
  function wrap(text, most) {
    const lines = [];
    for (const word of text.split(/\s+/)) {
      if (lines.length > 0 && `${lines.at(-1)} ${word}`.length <= most) lines.push(`${lines.pop()} ${word}`);
      else lines.push(word);
    }
    return [...lines.slice(0, 2), lines.slice(2).join(" ")].filter(Boolean).map((line) => shorten(line, most));
  }

  function drawAxis(axis, characters) {
    const { column, scale, places } = axis;
    const group = axesLayer.append("g").attr("data-column", column.name).attr("transform", `translate(${axis.x},0)`);
    group.append("title").text(heading(column));
    group.append("g").call(axisOf(d3.axisLeft, column, scale, 11)).attr("font-family", null);
    const lines = wrap(column.label, characters);
    const title = group.append("text").attr("class", "title");
    lines.forEach((line, i) => title.append("tspan").attr("x", 0).attr("y", top - 26 - 14 * (lines.length - 1 - i)).text(line));
    title.append("tspan").attr("class", "unit").attr("x", 0).attr("y", top - 12).text(column.unit);
    const brush = d3.brushY().extent([[-14, top - 6], [14, height - bottom + 6]]);
    brush.on("brush end", ({ selection }) =>
      study.filter(column, selection && ((row) => places[row] >= selection[0] && places[row] <= selection[1])));
    group.append("g").attr("class", "brush").call(brush);
  }

  /** Lays the axes out afresh, without brushes. */
  function reset() {
    const shown = study.columns.filter((column) => column.shown);
    const x = d3.scalePoint(shown, [side, width - side]);
    axes = shown.map((column) => ({ column, x: x(column), ...scaleOf(column, [height - bottom, top]) }));
    axesLayer.selectChildren().remove();
    axes.forEach((axis) => drawAxis(axis, Math.max(4, Math.floor(Math.min(x.step(), 2 * side) / 7.2))));
    study.columns.forEach((column) => study.filters.delete(column));
  }

  const lineOf = (row) => d3.line((axis) => axis.x, (axis) => axis.places[row]).defined((axis) => !Number.isNaN(axis.places[row]));

  function draw() {
    context.clearRect(0, 0, width, height);
    context.lineWidth = study.rows.length > 200 ? 0.8 : 1.4;
    study.paint(context, 9, (row) => {
      lineOf(row).context(context)(axes);
      context.stroke();
    });
  }

  return { reset, draw, pick: (row) => picked.attr("d", lineOf(row)(axes)) };
}
