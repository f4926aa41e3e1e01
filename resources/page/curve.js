// Draws a firing's curve as SVG.

/** @typedef {[number, number | null]} Point Minutes and degrees. Null breaks the line. */
/** @typedef {{run: number, planned: Point[], pv: Point[], sv: Point[]}} Curve */

const frame = {width: 340, height: 150, left: 36, right: 332, top: 20, bottom: 130};

/**
 * @param {Element | null} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {string} text
 */
function shape(parent, tag, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }
  made.textContent = text;
  if (parent) {
    parent.append(made);
  }
  return made;
}

/**
 * A round step that divides the span into at most four.
 * @param {number} span
 */
function stepFor(span) {
  const power = 10 ** Math.floor(Math.log10(span / 4));
  return power * ([1, 2, 5].find((factor) => factor * power * 4 >= span) || 10);
}

/**
 * @param {Curve} curve
 * @param {string} unit
 * @param {string} plannedWord
 */
export function drawCurve(curve, unit, plannedWord) {
  const points = [...curve.planned, ...curve.pv, ...curve.sv].filter((point) => point[1] !== null);
  const degrees = points.map((point) => Number(point[1]));
  const longest = Math.max(1, ...points.map((point) => point[0]));
  const [least, most] = [Math.min(0, ...degrees), Math.max(10, ...degrees)];
  const step = stepFor(most - least);
  const [low, high] = [step * Math.floor(least / step), step * Math.ceil(most / step)];
  const x = (/** @type {number} */ minutes) => frame.left + (frame.right - frame.left) * minutes / longest;
  const y = (/** @type {number} */ value) => frame.bottom - (frame.bottom - frame.top) * (value - low) / (high - low);

  const svg = shape(null, "svg", {viewBox: `0 0 ${frame.width} ${frame.height}`, role: "img", "aria-label": "PV, SV"});
  for (let value = low; value <= high; value += step) {
    shape(svg, "path", {class: "grid", d: `M${frame.left} ${y(value)}H${frame.right}`});
    shape(svg, "text", {x: frame.left - 4, y: y(value) + 4, "text-anchor": "end"}, String(value));
  }
  const scale = longest > 180 ? 60 : 1;
  for (let tick = stepFor(longest / scale), count = 0; count * tick * scale <= longest; ++count) {
    const at = x(count * tick * scale);
    shape(svg, "text", {x: at, y: frame.height - 5, "text-anchor": at > frame.right - 15 ? "end" : "middle"},
          `${Number((count * tick).toFixed(1))} ${scale > 1 ? "h" : "min"}`);
  }
  shape(svg, "text", {x: frame.left - 4, y: 10, "text-anchor": "end"}, unit);
  shape(svg, "text", {x: 150, y: 10, class: "pv"}, "━ PV");
  shape(svg, "text", {x: 195, y: 10, class: "sv"}, "╌ SV");
  shape(svg, "text", {x: 240, y: 10}, `┈ ${plannedWord}`);
  for (const pen of /** @type {const} */ (["planned", "sv", "pv"])) {
    const moves = curve[pen].map(([minutes, value], index, all) => {
      const verb = index > 0 && all[index - 1][1] !== null ? "L" : "M";
      return value === null ? "" : `${verb}${x(minutes).toFixed(1)} ${y(value).toFixed(1)}`;
    });
    shape(svg, "path", {class: pen, d: moves.join("")});
  }
  return svg;
}
