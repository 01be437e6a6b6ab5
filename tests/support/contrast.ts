/** WCAG's measure of contrast. */

function luminance(channels) {
  const [red, green, blue] = channels.map((value) => value / 255)
    .map((value) => value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The ratio between two colours, each given as red, green and blue. */
export function contrastOf(first, second) {
  const [dark, light] = [first, second].map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

/** The channel that is stronger than both others, if one is. */
export function hueOf(channels) {
  return ["red", "green", "blue"].find((_, at) =>
    channels.filter((value) => value >= channels[at]).length === 1
  );
}
