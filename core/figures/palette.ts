/** The colours of the window and of every figure. The window's CSS variables are set from these. */
export const LIGHT = {
  paper: "#ffffff",
  panel: "#f7f7fb",
  hover: "#ececf5",
  line: "#dfe1ec",
  edge: "#9ba1ba",
  muted: "#5b6078",
  ink: "#1b1c2b",
  accent: "#4f46e5",
  accentSoft: "#ecebfe",
  band: "#f0f1f8",
  bandAlternate: "#e0e3f2",
  transmit: "#1d5fe0",
  transmitSoft: "#c9dcff",
  receive: "#12753a",
  receiveSoft: "#d3f3dd",
  collision: "#c21f1f",
  collisionSoft: "#ffe0dd",
  leader: "#c77a00",
  leaderSoft: "#fdebb0",
  classFills: [
    "#cfdcff",
    "#ffd9b8",
    "#c4ecd2",
    "#f9cde3",
    "#f7eba6",
    "#bce9f0",
    "#dfcffb",
    "#d9ecaa",
    "#ffc9c4",
    "#d6dbe4",
    "#e6d3bf",
    "#b5d8f7",
  ],
};

export type Palette = Readonly<typeof LIGHT>;

export const DARK: Palette = {
  paper: "#14151d",
  panel: "#1a1c26",
  hover: "#272a39",
  line: "#2f3245",
  edge: "#666c8a",
  muted: "#a3a8c0",
  ink: "#ebecf5",
  accent: "#a5a1ff",
  accentSoft: "#2a2952",
  band: "#20222f",
  bandAlternate: "#2d3145",
  transmit: "#6ea8ff",
  transmitSoft: "#203e74",
  receive: "#52d488",
  receiveSoft: "#17402a",
  collision: "#ff8a80",
  collisionSoft: "#522323",
  leader: "#fbc54a",
  leaderSoft: "#4f3d10",
  classFills: [
    "#34498a",
    "#7d4a1e",
    "#24613f",
    "#7a3059",
    "#665c18",
    "#1c5e69",
    "#553a8a",
    "#4a611e",
    "#843430",
    "#474e5f",
    "#5f4a37",
    "#245583",
  ],
};

export const BLACK_AND_WHITE: Palette = {
  paper: "#ffffff",
  panel: "#f7f7f7",
  hover: "#eeeeee",
  line: "#cccccc",
  edge: "#777777",
  muted: "#444444",
  ink: "#000000",
  accent: "#000000",
  accentSoft: "#eeeeee",
  band: "#f0f0f0",
  bandAlternate: "#dddddd",
  transmit: "#000000",
  transmitSoft: "#d4d4d4",
  receive: "#000000",
  receiveSoft: "#ffffff",
  collision: "#000000",
  collisionSoft: "#ffffff",
  leader: "#000000",
  leaderSoft: "#ffffff",
  classFills: ["#ffffff"],
};

export const PALETTES = { light: LIGHT, dark: DARK, blackAndWhite: BLACK_AND_WHITE };
export type PaletteName = keyof typeof PALETTES;
export const PALETTE_NAMES = Object.keys(PALETTES) as PaletteName[];

export function classFill({ classFills }: Palette, classNumber: number): string {
  return classFills[(classNumber - 1) % classFills.length];
}
