import { SaxesParser } from 'saxes';

export class Saxes extends SaxesParser {
  constructor(options) {
    super(options);
    // Kept, so that only the shortcuts are timed.
    this.textHandler = this.openTagHandler = this.closeTagHandler = this.cdataHandler = undefined;
    this.commentHandler = this.piHandler = this.xmldeclHandler = this.doctypeHandler = undefined;
    this.errorHandler = undefined;
    this.attributeHandler = ({ name, value }) => this.onAttribute(name, value);
  }
}
