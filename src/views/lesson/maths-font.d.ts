/** A WOFF2 font in base 64, made by `tools/maths-font.ts`. */
declare module 'virtual:maths-font' {
  const font: string;
  export default font;
}
