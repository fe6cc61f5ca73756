// `compareZip`.

import { withinStack } from '../../base/stack';
import { configuredProfiles } from '../../options/configuration';
import { OPTIONS } from '../../options/table';
import type { Options } from '../../options/types';
import { validate } from '../../options/validate';
import type { Comparison } from '../types';
import { zipAnalyser, zipComparisonOf } from './comparison';

export function compareZips(
  received: unknown,
  expected: unknown,
  options: Options | undefined,
): Comparison {
  validate(options, OPTIONS, configuredProfiles);
  return zipComparisonOf(
    withinStack(() => zipAnalyser(received, expected)(options ? [options] : [])),
  );
}
