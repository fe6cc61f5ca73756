// Received and expected as the user gave them, with their parsed documents kept for reuse.

import { getOrCreate } from '../base/maps';
import type { Side } from '../base/markup-error';
import { readSettingsOf, type Settings } from '../options/settings';
import { parse, type ParseMode, refuseWarnings } from '../parse';
import { contextOf, isPage } from '../parse/fragment-context';
import { type InputText, readInput } from '../parse/input';
import { Holes } from '../placeholders/holes';
import type { Document, Format } from '../tree/nodes';
import { partOf } from './parts';

interface Parsed {
  readonly settings: Settings;
  readonly reading: InputText;
  readonly documents: Map<string, Document>;
}

function readAlike(a: Settings, b: Settings): boolean {
  // The context of a fragment changes only how its text is parsed, and each parse is kept by its context.
  const keyOf = (settings: Settings): string =>
    JSON.stringify({ ...readSettingsOf(settings), fragmentContext: undefined });
  return a === b || keyOf(a) === keyOf(b);
}

/** One side of a comparison. It is read and parsed once, however many steps a chain has. */
export class Input {
  private parsed: Parsed | undefined;
  private readonly parts = new Map<Document, Map<string, Document>>();

  constructor(
    readonly value: unknown,
    readonly format: Format,
    protected readonly side: Side,
  ) {}

  reading(settings: Settings): InputText {
    if (!this.parsed || !readAlike(this.parsed.settings, settings)) {
      const reading = readInput(this.value, this.format, this.side, settings);
      this.parsed = { settings, reading, documents: new Map() };
    }
    return this.parsed.reading;
  }

  isPage(settings: Settings): boolean {
    return this.format === 'html' && isPage(this.reading(settings).source.text);
  }

  /**
   * Whether it is a DOM that needs the other side read as it is nested: the HTML parser would rearrange it,
   * or each repair of the other side would be a difference that says less than the nesting does.
   */
  keepsNesting(settings: Settings): boolean {
    const { isDom, format } = this.reading(settings).source;
    if (!isDom || format !== 'html') return false;
    return settings.htmlErrors === 'differ' || this.whole(settings, {}).keepsNesting === true;
  }

  /** For received under `within`, the part that is selected. */
  document(settings: Settings, mode: Partial<ParseMode> = {}): Document {
    if (this.side === 'expected' || settings.within.length === 0) {
      return this.whole(settings, mode);
    }
    const whole = this.whole(settings, { keepsNesting: mode.keepsNesting });
    const parts = getOrCreate(this.parts, whole, () => new Map<string, Document>());
    return getOrCreate(parts, settings.within.join('\0'), () => partOf(whole, settings));
  }

  protected whole(settings: Settings, mode: Partial<ParseMode>): Document {
    const reading = this.reading(settings);
    const { context = contextOf(reading.source, settings), keepsNesting = false } = mode;
    const { documents } = this.parsed!;
    const { format, side, text, isDom } = reading.source;
    const keepsAny =
      format === 'html' && side === 'expected' && settings.placeholders && text.includes('{{');
    const document = getOrCreate(
      documents,
      `${context === 'tag' ? settings.fragmentContext : context} ${keepsAny} ${keepsNesting || isDom}`,
      () => parse(reading, settings, { context, keepsAny, keepsNesting }),
    );
    if (settings.htmlErrors === 'throw') refuseWarnings(document);
    return document;
  }
}

/** A part of a snapshot, which has been read already. */
export class ReadInput extends Input {
  private readonly text: InputText;

  constructor(private readonly tree: Document) {
    const { source } = tree;
    super(source.text, source.format, source.side);
    this.text = { source, holes: new Holes(this.side), hasBom: false };
  }

  override reading(): InputText {
    return this.text;
  }

  override isPage(): boolean {
    return false;
  }

  protected override whole(): Document {
    return this.tree;
  }
}

export interface Inputs {
  readonly received: Input;
  readonly expected: Input;
}

export function inputsOf(format: Format, received: unknown, expected: unknown): Inputs {
  return {
    received: new Input(received, format, 'received'),
    expected: new Input(expected, format, 'expected'),
  };
}
