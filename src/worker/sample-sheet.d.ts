/** The address of the sample as the build drew it. The single file has no room for it. */
declare module 'virtual:sample-sheet' {
  const address: string | null;
  export default address;
}
