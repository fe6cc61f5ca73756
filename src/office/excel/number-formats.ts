// The number formats that every workbook has (ECMA-376 Part 1, 18.8.30), and dates (18.17.4).

// prettier-ignore
export const BUILT_IN_FORMATS: Readonly<Partial<Record<number, string>>> = {
  0: 'General', 1: '0', 2: '0.00', 3: '#,##0', 4: '#,##0.00', 9: '0%', 10: '0.00%', 11: '0.00E+00',
  12: '# ?/?', 13: '# ??/??', 14: 'mm-dd-yy', 15: 'd-mmm-yy', 16: 'd-mmm', 17: 'mmm-yy',
  18: 'h:mm AM/PM', 19: 'h:mm:ss AM/PM', 20: 'h:mm', 21: 'h:mm:ss', 22: 'm/d/yy h:mm',
  37: '#,##0 ;(#,##0)', 38: '#,##0 ;[Red](#,##0)', 39: '#,##0.00;(#,##0.00)',
  40: '#,##0.00;[Red](#,##0.00)', 45: 'mm:ss', 46: '[h]:mm:ss', 47: 'mmss.0', 48: '##0.0E+0', 49: '@',
};

/** A format with a lower id is built in. */
export const FIRST_OWN_FORMAT = 164;

const DAY = 86_400_000;

/** The date or the time of day that a number is under a format, as in `2023-03-15 12:00:00`. */
export function dateOf(number: number, format: string, startsIn1904: boolean): string | undefined {
  const letters = format.replace(/General|"[^"]*"|[\\_*].|\[[^\]]*\]/gi, '');
  const [hasDay, hasTime] = [/[dy]|mmm/i.test(letters), /[hs]/i.test(letters)];
  const isDuration = /\[[hms]+\]/i.test(format);
  // Excel counts a 29 February 1900, so its first 60 days are one off.
  const isCertain = !hasDay || startsIn1904 || number >= 61;
  if (!(hasDay || hasTime) || isDuration || !isCertain || !(number >= 0 && number < 2_900_000)) {
    return undefined;
  }
  const start = startsIn1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const time = new Date(start + Math.round((number * DAY) / 1000) * 1000).toISOString();
  if (!hasDay && number < 1) return time.slice(11, 19);
  return Number.isInteger(number) ? time.slice(0, 10) : time.slice(0, 19).replace('T', ' ');
}
