// The colours of figures.

/** Curves take the colours of Okabe and Ito, which stay apart under colour blindness. */
export const PALETTES = {
  light: {
    paper: "#ffffff",
    ink: "#1a1f27",
    neutral: "#4a525e",
    grid: "#e9ebef",
    curves: ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"],
  },
  dark: {
    paper: "#171c24",
    ink: "#e3e7ed",
    neutral: "#b4bcc8",
    grid: "#272e39",
    curves: ["#56b4e9", "#f0803c", "#1fbf92", "#dd8fbb", "#f0e442", "#3a86d1", "#ffffff"],
  },
};

/** Evenly spaced stops. */
const COLOUR_MAPS = {
  // Viridis (van der Walt and Smith; public domain).
  sequential: "#440154 #482878 #3e4a89 #31688e #26828e #1f9e89 #35b779 #6dcd59 #b4de2c #fde725",
  // Oklab lightness falls linearly from 0.97 at zero to 0.38 at either end, at equal chroma.
  diverging:
    "#0f3d88 #1661b8 #3d88d6 #72afe8 #b1d3f0 #f5f5f5 #efc4b2 #e29178 #cb614b #a9342b #7a151d",
};

/** A function from a fraction in [0, 1] to [red, green, blue]. */
export function colourMap(name) {
  const stops = COLOUR_MAPS[name].split(" ")
    .map((hex) => hex.match(/\w\w/g).map((channel) => parseInt(channel, 16)));
  return (fraction) => {
    const position = fraction * (stops.length - 1);
    const i = Math.min(Math.floor(position), stops.length - 2);
    return stops[i].map((from, k) => Math.round(from + (position - i) * (stops[i + 1][k] - from)));
  };
}
