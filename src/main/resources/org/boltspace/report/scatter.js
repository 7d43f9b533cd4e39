// Any column against any other. Dragging selects designs, and a click picks the nearest.

function scatterView(study, firstX, firstY) {
  const [width, height, left, right, top, bottom] = [640, 400, 84, 24, 12, 48];
  const { context, svg } = layers("#scatter", width, height, "Scatter plot of the designs");
  const frame = svg.append("g");
  const picked = svg.append("circle").attr("class", "picked").attr("r", 8);
  const columns = { x: firstX, y: firstY };
  let x, y;

  function brushed({ type, selection, sourceEvent }) {
    const inside = (row) =>
      x.places[row] >= selection[0][0] && x.places[row] <= selection[1][0] &&
      y.places[row] >= selection[0][1] && y.places[row] <= selection[1][1];
    study.filter(columns, selection && inside);
    if (type === "end" && !selection && sourceEvent) {
      const [px, py] = d3.pointer(sourceEvent.changedTouches?.[0] ?? sourceEvent, svg.node());
      const placed = study.selected.filter((row) => !Number.isNaN(x.places[row] + y.places[row]));
      study.pick(d3.least(placed, (row) => Math.hypot(x.places[row] - px, y.places[row] - py)) ?? study.picked);
    }
  }

  /** Lays the axes out afresh, without a brush. */
  function reset() {
    x = scaleOf(columns.x, [left + 10, width - right - 10]);
    y = scaleOf(columns.y, [height - bottom - 10, top + 10]);
    frame.selectChildren().remove();
    const roomForLabel = Math.max(3, Math.floor(70 / Math.min(columns.x.labels?.length ?? 1, MOST_LABELS_ON_AXIS)));
    frame.append("g").attr("transform", `translate(0,${height - bottom})`)
      .call(axisOf(d3.axisBottom, columns.x, x.scale, roomForLabel)).attr("font-family", null);
    frame.append("g").attr("transform", `translate(${left},0)`)
      .call(axisOf(d3.axisLeft, columns.y, y.scale, 9)).attr("font-family", null);
    frame.append("text").attr("class", "title").attr("x", (left + width - right) / 2).attr("y", height - 8)
      .text(shorten(heading(columns.x), 75));
    frame.append("text").attr("class", "title").attr("transform", `translate(12,${(top + height - bottom) / 2}) rotate(-90)`)
      .text(shorten(heading(columns.y), 50));
    frame.append("g").attr("class", "brush")
      .call(d3.brush().extent([[left, top], [width - right, height - bottom]]).on("brush end", brushed));
    study.filters.delete(columns);
  }

  function draw() {
    const radius = study.rows.length > 500 ? 2.2 : 4;
    context.clearRect(0, 0, width, height);
    study.paint(context, 30, (row) => {
      context.arc(x.places[row], y.places[row], radius, 0, 2 * Math.PI);
      context.fill();
    });
  }

  function pick(row) {
    const placed = !Number.isNaN(x.places[row] + y.places[row]);
    picked.attr("display", placed ? null : "none");
    if (placed) picked.attr("cx", x.places[row]).attr("cy", y.places[row]);
  }

  for (const axis of ["x", "y"]) {
    chooser(`#scatter-${axis}`, study.columns, columns[axis], (column) => {
      columns[axis] = column;
      reset();
      study.update();
    });
  }
  return { reset, draw, pick };
}
