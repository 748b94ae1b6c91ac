export const WIDTH = 1080;
export const LEFT = 44;
export const RIGHT = WIDTH - LEFT;

export const FONT_FAMILY = "Inter";
/** `small` is the least that can be read when a phone shows the whole width. */
export const SIZE = { title: 42, heading: 31, body: 29, small: 26 };

/** Okabe and Ito's palette, which survives the common kinds of colour blindness, and neutrals. */
export const COLOUR = {
  blue: "#0072B2",
  vermilion: "#D55E00",
  green: "#009E73",
  purple: "#CC79A7",
  orange: "#E69F00",
  sky: "#56B4E9",
  ink: "#1B1F24",
  muted: "#565E68",
  grey: "#A3AAB3",
  grid: "#E1E4E8",
  stripe: "#F4F5F7",
  paper: "#FFFFFF",
};

export const SERIES_COLOURS = [COLOUR.blue, COLOUR.vermilion, COLOUR.green, COLOUR.purple, COLOUR.orange];

export interface Pen {
  colour: string;
  width: number;
  dash?: string;
}

export const MARKET_PEN: Pen = { colour: COLOUR.muted, width: 3.5, dash: "10 6" };
export const MAIN_PEN: Pen = { colour: COLOUR.blue, width: 5 };
export const SECOND_PEN: Pen = { colour: COLOUR.orange, width: 4 };
export const GRID_PEN: Pen = { colour: COLOUR.grid, width: 1.5 };
export const BASE_PEN: Pen = { colour: COLOUR.grey, width: 2 };
