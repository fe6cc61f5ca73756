// Word and PowerPoint split a sentence into runs wherever it was edited (ECMA-376 Part 1, 17.3.2.25 and
// 21.1.2.3.8). Neighbours with the same properties compare as one.

import { names } from '../tree/html-elements';
import { isDeclaration } from '../tree/namespaces';
import type { NodeRules } from '../tree/node-rules';
import { type Element, type Node, textOf } from '../tree/nodes';
import { isBlank, wordsEnd, wordsStart } from '../tree/whitespace';
import { childElements, DRAWING, isNamed, WORD } from './namespaces';
import { isRevisionMark } from './nodes';
import type { Equivalence } from './package';
import { losesWhitespace } from './spaces';

const RUN_NAMESPACES = [...WORD, ...DRAWING];

const TEXTS = names('t delText instrText delInstrText');

/** A run with anything else, such as a drawing or the start of a field, stays apart. */
const JOINABLE = new Set([...TEXTS, ...names('rPr tab br cr noBreakHyphen softHyphen sym')]);

const isWordText = ({ localName, namespace }: Element): boolean =>
  TEXTS.has(localName) && WORD.includes(namespace);

const hasNoAttributes = ({ attributes }: Element): boolean =>
  attributes.every(
    (each) => each.name === 'xml:space' || isDeclaration(each) || isRevisionMark(each),
  );

/** Whether the element is a mark of the spelling check or of a rendered page break, or holds nothing else. */
function showsNothing(element: Element): boolean {
  const { localName, namespace, parent } = element;
  if (!WORD.includes(namespace)) return false;
  if (localName === 'proofErr' || localName === 'lastRenderedPageBreak') return true;
  if (TEXTS.has(localName)) {
    const text = childElements(element).length === 0 ? textOf(element) : undefined;
    return text === '' || (text !== undefined && isBlank(text) && losesWhitespace(element, text));
  }
  if (localName !== 'r' && !(localName === 'rPr' && isNamed(parent, WORD, 'r'))) return false;
  return (
    hasNoAttributes(element) &&
    !hasOwnWords(element) &&
    childElements(element).every(
      (child) => (localName === 'r' && child.localName === 'rPr') || showsNothing(child),
    )
  );
}

function hasOwnWords({ children }: Element): boolean {
  return children.some(
    (node) => node.type === 'text' && wordsStart(node.value) < node.value.length,
  );
}

type ChildrenOf = (element: Element) => readonly Node[];

/** The `<rPr>` of a run as a list, or nothing if the run cannot be joined. */
function propertiesOf(run: Element, childrenOf: ChildrenOf): Element[] | undefined {
  const children = childrenOf(run).filter((node) => node.type === 'element');
  const isPlain = children.every(
    ({ localName, namespace }) => JOINABLE.has(localName) && namespace === run.namespace,
  );
  return isPlain ? children.filter(({ localName }) => localName === 'rPr') : undefined;
}

export function runRules(areEquivalent: Equivalence): NodeRules {
  return {
    ignoresElement: showsNothing,
    // `xml:space` itself is ignored. `meaningOf` compares the whitespace that it keeps.
    ignoresAttribute: ({ name }, element) => name === 'xml:space' && isWordText(element),
    meaningOf({ parent, value }) {
      if (
        parent.type !== 'element' ||
        !isWordText(parent) ||
        !losesWhitespace(parent, textOf(parent))
      ) {
        return undefined;
      }
      const kept =
        parent.children.length === 1 ? value.slice(wordsStart(value), wordsEnd(value)) : value;
      return { value: kept, meaning: 'without the spaces that lack xml:space="preserve"' };
    },
    continuationOf(first, second, childrenOf) {
      const { localName, namespace } = first;
      const isText = TEXTS.has(localName);
      if (
        !(isText || localName === 'r') ||
        !RUN_NAMESPACES.includes(namespace) ||
        !isNamed(second, [namespace], localName) ||
        ![first, second].every(hasNoAttributes)
      ) {
        return undefined;
      }
      if (isText) return childrenOf(second);
      const [own, others] = [first, second].map((run) => propertiesOf(run, childrenOf));
      const areAlike =
        own &&
        own.length === others?.length &&
        own.every((each, i) => areEquivalent(each, others[i]!));
      return areAlike
        ? childrenOf(second).filter((node) => !isNamed(node, RUN_NAMESPACES, 'rPr'))
        : undefined;
    },
  };
}

/**
 * Shapes reports only. Word sets `b` together with `bCs`, its twin for scripts such as Arabic, so both are one
 * difference.
 */
export const RUNS_IN_REPORTS: NodeRules = {
  isRun: (element) => isNamed(element, RUN_NAMESPACES, 'r'),
  twinOf: ({ localName, namespace }) =>
    WORD.includes(namespace) ? /^(b|i|sz)Cs$/.exec(localName)?.[1] : undefined,
};
