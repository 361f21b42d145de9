const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-opacity"];
const TYPE = ["font-family", "font-size", "font-weight", "text-anchor", "dominant-baseline"];
/** `\u0007`: XML has no way to write most control characters, and a label may hold any. */
const NOT_IN_XML = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** A copy that needs no style sheet: the theme's colours are written into it. */
export function standaloneSvg(original: SVGSVGElement): string {
  const copy = original.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("*");
  original.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(element);
    const twin = copies[index]!;
    for (const name of element.tagName === "text" ? [...PAINT, ...TYPE] : PAINT)
      twin.setAttribute(name, style.getPropertyValue(name));
    if (element.tagName === "text") twin.textContent = element.textContent.replace(NOT_IN_XML, " ");
  });
  const { x, y, width, height } = original.viewBox.baseVal;
  const background = document.createElementNS(copy.namespaceURI, "rect");
  const attributes = { x, y, width, height, fill: getComputedStyle(document.body).backgroundColor };
  for (const [name, value] of Object.entries(attributes)) background.setAttribute(name, String(value));
  copy.prepend(background);
  return new XMLSerializer().serializeToString(copy);
}
