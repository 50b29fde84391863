// The build inlines the launcher as text.
declare module '*.launcher.cjs' {
  const text: string;
  export default text;
}
