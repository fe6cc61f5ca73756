// The bundle of css-tree holds the CSS grammar, which its other entry points read from files at run time.
declare module 'css-tree/dist/csstree.esm' {
  export { lexer } from 'css-tree';
}
