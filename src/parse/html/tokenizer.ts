import { type Token, Tokenizer } from 'parse5';

/** Tells where each token starts, at none of the cost of parse5's own locations. */
export class OffsetTokenizer extends Tokenizer {
  /** Where the last tag, comment or doctype starts. */
  tokenOffset = 0;
  maxAttributes = Infinity;
  onTooManyAttributes?: () => never;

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
    if (attrs.length > this.maxAttributes) this.onTooManyAttributes?.();
  }

  private lastOpening(): number {
    const { html, pos, droppedBufferSize } = this.preprocessor;
    return droppedBufferSize + html.lastIndexOf('<', pos - 1);
  }
}
