// Each gives a function that does all the work of one assertion, its message too, and returns the verdict.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export const FLOOR = 'parser alone';
export const US = 'markup-matchers';

/** Containment has no plain function, so its matcher is called as `.resolves` would call it. */
function search(received, expected, options) {
  const { toContainXml } = require('../dist').matchers;
  const { pass, message } = toContainXml.call({ promise: 'resolves' }, received, expected, options);
  if (!pass) message();
  return pass;
}

/** What a case may time in the place of a comparison with its report. Each returns the verdict. */
const WORK = {
  differences: (...args) => require('../dist').compareXml(...args).differences.length === 0,
  update: (received, expected, options) =>
    require('../dist').compareXml(received, expected, options).updatedFixture() === expected,
  validate: (...args) => require('../dist').validateXml(...args).errors.length === 0,
};

function ours(compare) {
  return (received, expected, options) => {
    if (options?.count) return search(received, expected, options);
    if (options?.work) {
      const { work, ...rest } = options;
      return WORK[work](received, expected, rest);
    }
    const result = compare(received, expected, options);
    if (!result.equivalent) result.report();
    return result.equivalent;
  };
}

async function withChai(plugin, assert) {
  const chai = await import('chai');
  chai.use((await import(plugin)).default);
  return (received, expected) => {
    try {
      assert(chai.expect(received), expected);
      return true;
    } catch (error) {
      if (error instanceof chai.AssertionError) return false;
      throw error;
    }
  };
}

export const CONTENDERS = {
  xml: {
    [FLOOR]: () => {
      const { SaxesParser } = require('saxes');
      return (...documents) => {
        for (const text of documents.slice(0, 2)) {
          new SaxesParser({ xmlns: true }).write(text).close();
        }
      };
    },
    [US]: () => ours(require('../dist').compareXml),
    'jest-xml-matcher': () => {
      let matcher;
      globalThis.expect = { extend: (matchers) => (matcher = matchers.toEqualXML) };
      require('jest-xml-matcher');
      return (received, expected) => {
        const { pass, message } = matcher(received, expected);
        if (!pass) message();
        return pass;
      };
    },
    'chai-xml': () =>
      withChai('chai-xml', (subject, expected) => subject.xml.to.deep.equal(expected)),
    'dom-compare': () => {
      const { DOMParser } = require('@xmldom/xmldom');
      const { compare, GroupingReporter } = require('dom-compare');
      const parse = (text) => new DOMParser().parseFromString(text, 'text/xml');
      return (received, expected) => {
        const result = compare(parse(expected), parse(received), { stripSpaces: true });
        if (!result.getResult()) GroupingReporter.report(result);
        return result.getResult();
      };
    },
  },
  html: {
    [FLOOR]: async () => {
      const { parseFragment } = await import('parse5');
      return (...documents) => {
        for (const text of documents.slice(0, 2)) parseFragment(text);
      };
    },
    [US]: () => ours(require('../dist').compareHtml),
    'chai-html': () =>
      withChai('chai-html', (subject, expected) => subject.html.to.equal(expected)),
    '@markedjs/html-differ': async () => (await import('@markedjs/html-differ')).isEqual,
    'diffable-html': () => {
      const diffable = require('diffable-html');
      return (received, expected) => diffable(received) === diffable(expected);
    },
  },
};
