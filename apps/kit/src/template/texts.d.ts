// The build inlines the template's files as text.
declare module '*.txt' {
  const text: string;
  export default text;
}
