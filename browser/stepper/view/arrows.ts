/// <reference lib="dom" />

const SVG = "http://www.w3.org/2000/svg";
/** stepper.css leaves room for this many lanes, beside the boxes. */
const LANES = 4;
const LANE_WIDTH = 6;
const RADIUS = 5;

/**
 * Draws an arrow from each closure to the box of its scope. Arrows to one box
 * share a lane, and so join. The numbers say the same to a screen reader.
 */
export function drawArrows(drawing: HTMLElement): void {
  const origin = drawing.getBoundingClientRect();
  const svg = document.createElementNS(SVG, "svg");
  svg.ariaHidden = "true";
  const middle = ({ top, height }: DOMRect): number =>
    Math.round(top + height / 2 - origin.top) + 0.5;

  const boxes: Element[] = [];
  for (
    const pointer of drawing.querySelectorAll<HTMLElement>("[data-points-to]")
  ) {
    const box = drawing.querySelector(
      `[data-scope="${pointer.dataset.pointsTo}"]`,
    );
    if (!box) continue;
    if (!boxes.includes(box)) boxes.push(box);
    const from = pointer.getBoundingClientRect();
    const [start, end] = [from, box.firstElementChild!.getBoundingClientRect()]
      .map(middle);
    const tip = box.getBoundingClientRect().right - origin.left;
    const lane = origin.width - LANE_WIDTH * (1 + boxes.indexOf(box) % LANES) -
      0.5;
    const bend = Math.sign(end - start) * RADIUS;
    const path = document.createElementNS(SVG, "path");
    path.setAttribute(
      "d",
      `M${from.right - origin.left} ${start} H${
        lane - RADIUS
      } q${RADIUS} 0 ${RADIUS} ${bend}
       V${
        end - bend
      } q0 ${bend} ${-RADIUS} ${bend} H${tip} m5 -3.5 l-5 3.5 l5 3.5`,
    );
    svg.append(path);
  }
  drawing.querySelector("svg")?.remove();
  drawing.append(svg);
}
