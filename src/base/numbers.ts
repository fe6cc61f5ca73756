/** For `split`, which then gives text at the even indexes and numbers at the odd ones. */
const NUMBER = /([-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?)/;

const ONLY_NUMBER = new RegExp(`^${NUMBER.source}$`);

/** Past this, aligning two exponents would take more digits than anyone means. */
const MAX_EXPONENT = 5000;

export function splitAtNumbers(text: string): string[] {
  return text.split(NUMBER);
}

export function isNumber(text: string): boolean {
  return ONLY_NUMBER.test(text);
}

function toDecimal(number: string): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent = '0'] = number.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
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

/** Whether two texts are the same but for numbers that lie within the tolerance. */
export function differOnlyWithin(a: string, b: string, tolerance: number): boolean {
  const ours = splitAtNumbers(a);
  const theirs = splitAtNumbers(b);
  return (
    ours.length === theirs.length &&
    ours.every((part, i) => (i % 2 ? isWithin(part, theirs[i]!, tolerance) : part === theirs[i]))
  );
}
