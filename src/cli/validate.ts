// The `validate` command.

import { visible } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { validationOf } from '../node/schema/validation';
import { inFile, readFile, type Request } from './files';
import { usageError } from './flags';
import { EXIT, type Terminal } from './terminal';

interface ValidateRequest extends Request {
  readonly schema: readonly string[] | undefined;
  readonly json: boolean;
}

export async function validateFiles(request: ValidateRequest, terminal: Terminal): Promise<number> {
  const { paths, schema, options, json } = request;
  if (schema === undefined || paths.length === 0) {
    throw usageError('validate takes --schema FILE, and one file or more.');
  }
  let worst: number = EXIT.same;
  const results: object[] = [];
  for (const path of paths) {
    let name: string | undefined;
    try {
      const file = await readFile(path, 'received', { ...request, format: 'xml' }, terminal);
      name = file.name;
      const validation = validationOf(file.bytes, schema, options);
      const { valid, errors } = validation;
      results.push({ file: name, valid, errors });
      if (!valid && !json) {
        terminal.print(`${validation.report().replace(/^Received/, () => visible(file.name))}\n\n`);
      }
      worst = Math.max(worst, valid ? EXIT.same : EXIT.different);
    } catch (error) {
      // A fault in the schema would be the same for every file.
      if (!(error instanceof MarkupError) || error.side === 'expected') throw error;
      if (name !== undefined) inFile(error, { name });
      terminal.complain(error.message);
      worst = EXIT.error;
    }
  }
  if (json) terminal.print(`${JSON.stringify(results, null, 2)}\n`);
  return worst;
}
