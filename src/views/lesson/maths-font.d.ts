/** A WOFF2 font in base 64, made by `tools/fonts.ts`. */
declare module 'virtual:maths-font' {
  const font: string;
  export default font;
}
