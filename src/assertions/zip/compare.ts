import { withinStack } from '../../base/stack';
import { configuredProfiles } from '../../options/configuration';
import { OPTIONS } from '../../options/table';
import type { Options } from '../../options/types';
import { validate } from '../../options/validate';
import type { Comparison } from '../types';
import { analyseZipInputs, zipComparisonOf } from './comparison';
import { ZipInput } from './entries';

export function compareZips(
  received: unknown,
  expected: unknown,
  options: Options | undefined,
  caller?: Parameters<typeof zipComparisonOf>[1],
): Comparison {
  validate(options, OPTIONS, configuredProfiles);
  const inputs = {
    received: new ZipInput(received, 'received'),
    expected: new ZipInput(expected, 'expected'),
  };
  return zipComparisonOf(
    withinStack(() => analyseZipInputs(inputs, options ? [options] : [])),
    caller,
  );
}
