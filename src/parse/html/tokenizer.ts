// parse5's tokenizer, made faster and made to keep the offset of each token.

import { Token, type TokenHandler, Tokenizer, type TokenizerOptions } from 'parse5';
import { plainTag, plainText, rawText } from './shortcuts';

interface TokenChecker extends TokenHandler {
  /** Whether words and the whitespace among them are treated alike where the parser stands. */
  readonly keepsWords: boolean;
  refuse(limit: 'maxAttributes'): never;
}

const LESS_THAN = 0x3c;

/** Takes shortcuts, and tells where each token starts at none of the cost of parse5's locations. */
export class OffsetTokenizer extends Tokenizer {
  /** Where the last tag, comment or doctype starts. */
  tokenOffset = 0;

  constructor(
    options: TokenizerOptions,
    private readonly checker: TokenChecker,
    private readonly maxAttributes: number,
  ) {
    super(options, checker);
  }

  /** The attribute that is being read. Its value is filled in later. */
  get attribute(): Token.Attribute {
    return this.currentAttr;
  }

  protected override _stateData(codePoint: number): void {
    const isTaken =
      codePoint === LESS_THAN
        ? this.takeTag()
        : this.checker.keepsWords && this.takeText(codePoint, plainText);
    if (!isTaken) super._stateData(codePoint);
  }

  protected override _stateRawtext(codePoint: number): void {
    if (!this.takeText(codePoint, rawText)) super._stateRawtext(codePoint);
  }

  protected override _stateScriptData(codePoint: number): void {
    if (!this.takeText(codePoint, rawText)) super._stateScriptData(codePoint);
  }

  private takeTag(): boolean {
    const tag = plainTag(this.preprocessor.html, this.preprocessor.pos, this.maxAttributes);
    if (!tag) return false;
    this._emitCurrentCharacterToken(null);
    this.tokenOffset = this.preprocessor.offset;
    this.currentToken = tag.token;
    this.preprocessor.pos = tag.end - 1;
    this.emitCurrentTagToken();
    return true;
  }

  private takeText(codePoint: number, shortcut: typeof plainText): boolean {
    const { html, pos } = this.preprocessor;
    // The two differ after a carriage return, in a surrogate pair and at the end.
    const text = html.charCodeAt(pos) === codePoint ? shortcut(html, pos) : undefined;
    if (!text) return false;
    this._emitCurrentCharacterToken(null);
    this.preprocessor.pos = text.end - 1;
    if (text.token.type === Token.TokenType.CHARACTER) this.handler.onCharacter(text.token);
    else this.handler.onWhitespaceCharacter(text.token);
    return true;
  }

  protected override _createStartTagToken(): void {
    this.tokenOffset = this.preprocessor.offset - '<'.length;
    super._createStartTagToken();
  }

  protected override _createEndTagToken(): void {
    this.tokenOffset = this.preprocessor.offset - '</'.length;
    super._createEndTagToken();
  }

  protected override _createCommentToken(offset: number): void {
    this.tokenOffset = this.lastOpening();
    super._createCommentToken(offset);
  }

  protected override _createDoctypeToken(initialName: string | null): void {
    this.tokenOffset = this.lastOpening();
    super._createDoctypeToken(initialName);
  }

  protected override _leaveAttrName(): void {
    super._leaveAttrName();
    const { attrs } = this.currentToken as Token.TagToken;
    if (attrs.length > this.maxAttributes) this.checker.refuse('maxAttributes');
  }

  private lastOpening(): number {
    const { html, pos, droppedBufferSize } = this.preprocessor;
    return droppedBufferSize + html.lastIndexOf('<', pos - 1);
  }
}
