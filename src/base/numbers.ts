// Numbers inside text: finding them, writing them in one form, and comparing them within a tolerance.

const NUMBER = /[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?/i;

/**
 * Digits that are no quantity: colours, hex numbers, UUIDs, hashes, and codes with a leading zero such as
 * `007`.
 */
const CODES = [
  /#[\da-f]+\b(?!\.\d)/,
  /\b0x[\da-f]+/,
  /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/,
  /\b(?=\d*[a-f])[\da-f]{16,}\b/,
  /[-+]?0+(?=\d+\.\d)/,
  /[-+]?0\d+(?:e\d+)?/,
];

const CODE_OR_NUMBER = new RegExp(
  `${CODES.map(({ source }) => source).join('|')}|(${NUMBER.source})`,
  'gi',
);

const ONLY_NUMBER = new RegExp(`^${NUMBER.source}$`, 'i');

/**
 * A number with a larger exponent is only equal to the same text, since exact arithmetic would need too many
 * digits.
 */
const MAX_EXPONENT = 5000;

/** Gives text at the even indexes, and at the odd ones the numbers that a tolerance applies to. */
export function splitAtNumbers(text: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 1: number, index } of text.matchAll(CODE_OR_NUMBER)) {
    if (number === undefined) continue;
    parts.push(text.slice(start, index), number);
    start = index + number.length;
  }
  return [...parts, text.slice(start)];
}

export function isNumber(text: string): boolean {
  return ONLY_NUMBER.test(text);
}

function toDecimal(number: string): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent = '0'] = number.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** A number in one spelling, with none of its digits rounded away. */
export function exactNumber(number: string): string {
  const [, sign, whole = '', fraction = '', exponent = '0'] =
    /^([-+]?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(number)!;
  const all = whole + fraction;
  const digits = all.replace(/^0+/, '');
  const point = whole.length - (all.length - digits.length) + Number(exponent);
  const kept = digits.replace(/(?<!0)0+$/, '');
  const minus = sign === '-' ? '-' : '';
  if (kept === '') return `${minus}0`;
  if (Math.abs(point) > 30) {
    return Number.isSafeInteger(point) ? `${minus}0.${kept}e${point}` : number;
  }
  if (point <= 0) return `${minus}0.${'0'.repeat(-point)}${kept}`;
  return (
    minus +
    (point >= kept.length
      ? kept.padEnd(point, '0')
      : `${kept.slice(0, point)}.${kept.slice(point)}`)
  );
}

function isExactlyWithin(a: string, b: string, tolerance: number): boolean {
  const decimals = [a, b, String(tolerance)].map(toDecimal);
  if (decimals.some(({ exponent }) => Math.abs(exponent) > MAX_EXPONENT)) return false;
  const smallest = Math.min(...decimals.map(({ exponent }) => exponent));
  const [x, y, bound] = decimals.map(
    ({ digits, exponent }) => digits * 10n ** BigInt(exponent - smallest),
  ) as [bigint, bigint, bigint];
  return x - y <= bound && y - x <= bound;
}

/** Floats decide the clear cases, and exact decimals those where rounding could. */
export function isWithin(a: string, b: string, tolerance: number): boolean {
  if (a === b) return true;
  const x = Number(a);
  const y = Number(b);
  const slack = tolerance - Math.abs(x - y);
  const rounding = (Math.abs(x) + Math.abs(y) + tolerance) * 1e-15 + 1e-300;
  return Math.abs(slack) > rounding ? slack > 0 : isExactlyWithin(a, b, tolerance);
}

/** Whether two texts differ only in numbers that lie within the tolerance. */
export function differOnlyWithin(a: string, b: string, tolerance: number): boolean {
  const expected = splitAtNumbers(a);
  const received = splitAtNumbers(b);
  return (
    expected.length === received.length &&
    expected.every((part, i) =>
      i % 2 ? isWithin(part, received[i]!, tolerance) : part === received[i],
    )
  );
}
