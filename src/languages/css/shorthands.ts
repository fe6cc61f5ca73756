// Values that a browser writes back in a longer or shorter form, or in another order.

type Respell = (components: string[]) => string[];

const isNumber = (component: string | undefined): boolean => /^-?[\d.]+$/.test(component ?? '');
const isMeasure = (component: string): boolean =>
  /^(?:[-\d.]|(?:calc|min|max|clamp)\()/.test(component);
const isTime = (component: string): boolean => /^-?[\d.]+m?s$/.test(component);

/** Applies a respelling to each part between the separators. */
const between =
  (separator: string, respell: Respell): Respell =>
  (components) => {
    const parts: string[][] = [[]];
    for (const component of components) {
      if (component === separator) parts.push([]);
      else parts.at(-1)!.push(component);
    }
    return parts.flatMap((part, i) => [
      ...(i > 0 ? [separator] : []),
      ...(part.length > 0 ? respell(part) : []),
    ]);
  };

/** Top, right, bottom and left, without those that repeat their opposite. */
const sides: Respell = (components) => {
  const [top, right = top, bottom = top, left = right] = components;
  if (components.length > 4) return components;
  return [top!, right!, bottom!, left!].slice(
    0,
    left !== right ? 4 : bottom !== top ? 3 : right !== top ? 2 : 1,
  );
};

const pair: Respell = (components) =>
  components.length === 2 && components[0] === components[1] ? components.slice(1) : components;

/** Sorts the components, and drops `currentcolor`, which is the default. */
const anyOrder: Respell = (components) =>
  components.filter((each) => each !== 'currentcolor' || components.length === 1).sort();

/** Of two positions, the second is the name of a counter style. */
const listStyle: Respell = (components) =>
  components.filter((each) => /^(?:in|out)side$/.test(each)).length > 1
    ? components
    : components.toSorted();

/** The lengths stay together and in order, and the colour and `inset` may be on either side. */
const shadow: Respell = (components) => {
  const [first, last] = [components.findIndex(isMeasure), components.findLastIndex(isMeasure)];
  if (first < 0) return components;
  return [
    ...components.slice(first, last + 1),
    ...[...components.slice(0, first), ...components.slice(last + 1)].sort(),
  ];
};

const filters: Respell = (components) =>
  components.map((each) =>
    each.replace(/(?<=^drop-shadow\()[^()]+(?=\)$)/, (inner) => shadow(inner.split(' ')).join(' ')),
  );

const flex: Respell = (components) => {
  const [grow, second, third] = components;
  if (components.length === 1 && grow === 'none') return ['0', '0', 'auto'];
  if (components.length === 1 && !isNumber(grow)) {
    return grow === 'auto' || isMeasure(grow!) ? ['1', '1', grow!] : components;
  }
  if (!isNumber(grow) || components.length > 3) return components;
  if (second !== undefined && !isNumber(second)) return third ? components : [grow!, '1', second];
  return [grow!, second ?? '1', third === '0' ? '0px' : (third ?? '0%')];
};

const transition: Respell = (components) => {
  // The order of two times counts, and a calculation may be one.
  if (components.some((each) => /^(?!cubic-bezier|steps|linear)[\w-]+\(/.test(each))) {
    return components;
  }
  // Of two timing functions, the second is the name of a property.
  if (components.filter((each) => /^(?:ease|linear|step|cubic)/.test(each)).length > 1) {
    return components;
  }
  const times = components.filter(isTime);
  const others = components.filter((each) => !isTime(each) && each !== 'ease' && each !== 'all');
  return [...others.sort(), times[0] ?? '0s', ...times.slice(1).filter((each) => each !== '0s')];
};

/** In quotes, these would be the names of fonts. */
const FONT_KEYWORD =
  /^(?:serif|sans-serif|monospace|cursive|fantasy|math|emoji|fangsong|system-ui|ui-.*|-.*|inherit|initial|unset|revert.*|default)$/i;

const family: Respell = (components) => {
  const name = components.join(' ');
  return components.every((each) => /^[a-z_][\w-]*$/i.test(each)) && !FONT_KEYWORD.test(name)
    ? [JSON.stringify(name)]
    : components;
};

const font: Respell = (components) => {
  const end = components.includes(',') ? components.indexOf(',') : components.length;
  const slash = components.indexOf('/');
  const size =
    slash > 0
      ? slash + 1
      : components.slice(0, end).findLastIndex((each) => isMeasure(each) && !isNumber(each));
  if (size < 0) return components;
  return [...components.slice(0, size + 1), ...between(',', family)(components.slice(size + 1))];
};

const position: Respell = (components) => {
  const [x, y = 'center'] = components;
  if (components.length > 2 || /^(?:inherit|initial|unset|revert)/.test(x!)) return components;
  const maySwap = !components.some(isMeasure);
  return maySwap && (/^(?:top|bottom)$/.test(x!) || /^(?:left|right)$/.test(y)) ? [y, x!] : [x!, y];
};

const SHORTHANDS: readonly (readonly [RegExp, Respell])[] = [
  [/^(?:(?:scroll-)?(?:margin|padding)|inset|border-(?:width|style|color))$/, sides],
  [/^border-radius$/, between('/', sides)],
  [/^(?:gap|overflow|border-spacing|place-\w+|(?:margin|padding|inset)-(?:inline|block))$/, pair],
  [
    /^(?:border(?:-(?:top|right|bottom|left|inline|block)(?:-start|-end)?)?|column-rule|text-decoration|flex-flow)$/,
    anyOrder,
  ],
  [/^list-style$/, listStyle],
  [/^outline$/, (components) => components.toSorted()],
  [/^(?:box|text)-shadow$/, between(',', shadow)],
  [/filter$/, filters],
  [/^flex$/, flex],
  [/^transition$/, between(',', transition)],
  [/^font-family$/, between(',', family)],
  [/^font$/, font],
  [/^(?:background-position|object-position|transform-origin)$/, between(',', position)],
  [
    /^aspect-ratio$/,
    (components) =>
      components.length === 1 && isNumber(components[0]) ? [...components, '/', '1'] : components,
  ],
];

export function respellShorthand(property: string, components: string[]): string[] {
  if (components.length === 0) return components;
  return SHORTHANDS.find(([names]) => names.test(property))?.[1](components) ?? components;
}
