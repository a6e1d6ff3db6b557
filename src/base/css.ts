/** Marks a style sheet's text, for editors to highlight and the build to minify. */
export const css = String.raw;
