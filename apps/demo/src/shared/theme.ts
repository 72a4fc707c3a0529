/** The colours that are drawn on canvases. Those of the page itself are in styles/base.css. */
export const THEMES = {
  light: {
    ground: "#f5f3ee",
    minorLine: "#3a464f59",
    line: "#3a464f94",
    majorLine: "#565d64",
    unusedLine: "#3a464f1a",
    ink: "#1c2b33",
    accent: "#0b6b78",
    accentWash: "#0b6b7826",
    alert: "#c8321f",
    lit: "#e8590c",
    distinct: ["#f2c879", "#93c7bb", "#eda592", "#9dbbe0", "#c2d294", "#c9b0d8"],
    ramp: ["#faeeb4", "#d3e6ab", "#a2d5b4", "#7fc0c6", "#7aa4cf", "#8987c2"],
  },
  dark: {
    ground: "#14191e",
    minorLine: "#c4d2de42",
    line: "#c4d2de70",
    majorLine: "#97a3ae",
    unusedLine: "#c4d2de14",
    ink: "#eef2f4",
    accent: "#6fdbe6",
    accentWash: "#6fdbe630",
    alert: "#ff8672",
    lit: "#ffc14d",
    distinct: ["#a5803a", "#3a8376", "#a65c4d", "#476f9f", "#6c8342", "#7d5f96"],
    ramp: ["#38346b", "#2f4d7d", "#296680", "#2f7d72", "#5a8c52", "#958e3e"],
  },
};

export type ThemeName = keyof typeof THEMES;
export type Theme = (typeof THEMES)[ThemeName];
