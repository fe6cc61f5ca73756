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

/** Its tags need not balance, since another comment may close them. So it is tokens, and no tree. */
class Reader {
  readonly units: Unit[] = [];
  isBroken = false;
  private readonly tokenizer: Tokenizer;
  private text = '';
  private rawName: string | undefined;
  private followsBlock = true;

  constructor(private readonly respellsValues: boolean) {
    const onText = ({ chars }: Token.CharacterToken): void => void (this.text += chars);
    this.tokenizer = new (loadHtmlParser().Tokenizer)(
      {},
      {
        onStartTag: (tag) => this.startTag(tag),
        onEndTag: ({ tagName }) => this.tag(tagName, endTagMarkup(tagName)),
        onComment: ({ data }) => this.tag('!', `<!${data}>`),
        onDoctype: () => (this.isBroken = true),
        onEof: () => this.tag('!', ''),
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
            ? normalizeStyle(value, false, { respells: this.respellsValues })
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
    const isBlock = !isInlineName(name);
    const words = trimAndCollapse(text);
    const gapOf = (space: string): Gap => (/[ \t\r\n]/.test(space) ? ' ' : '');
    if (rawName) {
      const sheet =
        rawName === 'style'
          ? loadLanguages().readStyleSheet(text, { respells: this.respellsValues })
          : undefined;
      for (const unit of sheet?.units ?? [{ key: text }]) this.add(unit.key);
    } else if (words) {
      this.add(JSON.stringify(words), followsBlock ? undefined : gapOf(text[0]!));
    }
    const isIgnored = isBlock || (!words && (followsBlock || text.includes('\n')));
    this.add(key, isIgnored ? undefined : gapOf(text.slice(-1)));
    [this.text, this.rawName, this.followsBlock] = ['', undefined, isBlock];
  }
}

export function readConditionalComment(comment: string, respellsValues: boolean): Code | undefined {
  const [, condition, markup = '', end = ''] = PARTS.exec(comment) ?? [];
  if (condition === undefined) return undefined;
  const reader = new Reader(respellsValues);
  reader.read(markup);
  const opening = { key: trimAndCollapse(condition) + end, start: 0, end: 0 };
  return reader.isBroken ? undefined : { noun: 'token', units: [opening, ...reader.units] };
}
