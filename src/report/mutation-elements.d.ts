/** Imported as text, to be put in a page. */
declare module "mutation-testing-elements/dist/mutation-test-elements.js" {
  const source: string;
  export default source;
}
