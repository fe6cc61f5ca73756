// Reads the markup in a comment such as `<!--[if mso]>…<![endif]-->` as tokens.

import type { Token, Tokenizer } from 'parse5';
import { byKey } from '../base/arrays';
import { lazy } from '../base/lazy';
import { loadLanguages, normalizeStyle } from '../languages';
import { normalizeSet } from '../languages/html-attributes';
import type { Code, Unit } from '../languages/types';
import { RAW_TEXT_ELEMENTS } from '../tree/html-elements';
import { endTagMarkup } from '../tree/markup';
import { trimAndCollapse } from '../tree/whitespace';
import { isInlineName } from './display';
import type { Gap } from './items';

const loadHtmlParser = lazy(() => require('../parse/html') as typeof import('../parse/html'));

const PARTS = /^(\[if[^\]]*\])\s*>([^]*?)(<!\[endif\])?$/i;

interface CommentOptions {
  /** Whether different ways to write a CSS value are the same. */
  readonly respells: boolean;
  /** Whether a style sheet counts as it is written, and all whitespace that may show counts. */
  readonly isStrict: boolean;
}

/** Reads a conditional comment as tokens and not as a tree, since another comment may close its tags. */
class Reader {
  readonly units: Unit[] = [];
  isBroken = false;
  private readonly tokenizer: Tokenizer;
  private text = '';
  private rawName: string | undefined;
  private followsBlock: boolean;

  constructor(private readonly options: CommentOptions) {
    // A word may touch the comment on either side.
    this.followsBlock = !options.isStrict;
    const onText = ({ chars }: Token.CharacterToken): void => void (this.text += chars);
    this.tokenizer = new (loadHtmlParser().Tokenizer)(
      {},
      {
        onStartTag: (tag) => this.startTag(tag),
        onEndTag: ({ tagName }) => this.tag(tagName, endTagMarkup(tagName)),
        onComment: ({ data }) => this.tag('!', `<!${data}>`),
        onDoctype: () => (this.isBroken = true),
        onEof: () => this.tag(options.isStrict ? 'span' : '!', ''),
        onCharacter: onText,
        onNullCharacter: onText,
        onWhitespaceCharacter: onText,
        onParseError: () => (this.isBroken = true),
      },
    );
  }

  read(markup: string): void {
    this.tokenizer.write(markup, true);
  }

  private add(key: string, gap?: Gap): void {
    this.units.push({ key, gap, start: 0, end: 0 });
  }

  private startTag({ tagName, attrs, selfClosing }: Token.TagToken): void {
    const attributes = attrs
      .toSorted(byKey(({ name }) => name))
      .map(({ name, value }) => [
        name,
        name === 'class'
          ? normalizeSet(value)
          : name === 'style'
            ? normalizeStyle(value, false, { respells: this.options.respells })
            : value,
      ]);
    // Outlook reads its own elements as XML.
    this.tag(tagName, JSON.stringify([tagName, attributes, selfClosing && tagName.includes(':')]));
    this.rawName =
      RAW_TEXT_ELEMENTS.has(tagName) || /^(?:pre|textarea)$/.test(tagName) ? tagName : undefined;
    if (this.rawName) this.tokenizer.state = loadHtmlParser().TokenizerMode.RAWTEXT;
  }

  private tag(name: string, key: string): void {
    const { text, rawName, followsBlock } = this;
    const { respells, isStrict } = this.options;
    const isBlock = !isInlineName(name);
    const words = trimAndCollapse(text);
    const gapOf = (space: string): Gap => (/[ \t\r\n]/.test(space) ? ' ' : '');
    if (rawName) {
      const sheet =
        rawName === 'style' && !isStrict
          ? loadLanguages().readStyleSheet(text, { respells })
          : undefined;
      for (const unit of sheet?.units ?? [{ key: text }]) this.add(unit.key);
    } else if (words) {
      this.add(JSON.stringify(words), followsBlock ? undefined : gapOf(text[0]!));
    }
    const isIgnored = isBlock || (!words && (followsBlock || (!isStrict && text.includes('\n'))));
    this.add(key, isIgnored ? undefined : gapOf(text.slice(-1)));
    [this.text, this.rawName, this.followsBlock] = ['', undefined, isBlock];
  }
}

export function readConditionalComment(comment: string, options: CommentOptions): Code | undefined {
  const [, condition, markup = '', end = ''] = PARTS.exec(comment) ?? [];
  if (condition === undefined) return undefined;
  const reader = new Reader(options);
  reader.read(markup);
  const opening = { key: trimAndCollapse(condition) + end, start: 0, end: 0 };
  return reader.isBroken ? undefined : { noun: 'token', units: [opening, ...reader.units] };
}
