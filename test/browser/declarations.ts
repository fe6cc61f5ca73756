// Declarations as people write them.

const COLORS =
  '#F00 #0f08 #AbCdEf rebeccapurple transparent rgb(1,2,3) rgba(1,2,3,.25) hsl(210,50%,40%) hwb(90deg_10%_20%) rgb(10%_20%_30%/50%) currentColor'
    .split(' ')
    .map((color) => color.replaceAll('_', ' '));
const LENGTHS = ['0', '.5em', '1.50PX', '10%', '-0.25rem', '1e2px'];

export const DECLARATIONS = [
  ...COLORS.flatMap((color) => [
    `color:${color}`,
    `BACKGROUND-COLOR:${color}`,
    `border:solid 1px ${color}`,
    `box-shadow:0 0 2px ${color} inset,1px 1px red`,
    `outline:1px dotted ${color}`,
    `fill:${color}`,
  ]),
  ...LENGTHS.flatMap((length) => [
    `top:${length}`,
    `margin:${length} auto ${length} auto`,
    `transform:translateX(${length})`,
    `letter-spacing:${length}`,
  ]),
  ...`padding:0 0 0 0|gap:1px 1px|border-radius:1px 2px 1px/3px 3px|flex:1|flex:2 3|flex:1 0px|flex:none|flex:auto|flex-flow:wrap column|opacity:.50|z-index:+3
  |display:FLEX|color:red !important|font-family:'Noto Sans','Arial',serif|font-family:Noto Sans|font:bold 12px/1.5 'Arial',sans-serif|content:'a"b'
  |background-image:url(a.png)|background-image:linear-gradient(to right,#fff 0,#000 100%)|background:#fff|background-position:center|background-position:top left
  |transition:opacity .3s ease|transition:all 1s linear 2s,top 1s|text-decoration:red underline|text-shadow:0 1px #000|aspect-ratio:2|aspect-ratio:16/9
  |width:calc(100% - 2px)|grid-template-columns:repeat(2,minmax(0,1fr))|grid-area:1/2/3/4|--x: 1 2|width:var(--w,1px)|overflow:hidden hidden|list-style:square inside
  |filter:blur(0) drop-shadow(0 0 1px #000)|line-height:1.50|transform:rotate(45DEG) scale(1.0,2)|cursor:pointer`.split(
    /\s*\|/,
  ),
];
