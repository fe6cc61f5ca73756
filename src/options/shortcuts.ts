// Which shortcuts are safe under which options. An option that is not listed here turns them all off while it is set.

import type { CompareSettings } from './settings';
import { OPTIONS, type Spec } from './table';
import type { Options } from './types';

export interface Shortcuts {
  /** An attribute that has no syntax of its own compares as it is written, so it needs no work. */
  readonly plainAttributes: boolean;
  /** No child of any element is left out. */
  readonly allChildren: boolean;
  /** Equal items have equal fingerprints, so siblings with other fingerprints need not be tried. */
  readonly fingerprints: boolean;
  /** A received item has all the features that an equal expected one needs, so an index can find it. */
  readonly featureIndex: boolean;
}

const ALL: Shortcuts = {
  plainAttributes: true,
  allChildren: true,
  fingerprints: true,
  featureIndex: true,
};
export const NO_SHORTCUTS: Shortcuts = {
  plainAttributes: false,
  allChildren: false,
  fingerprints: false,
  featureIndex: false,
};

const allBut = (...unsafe: (keyof Shortcuts)[]): Shortcuts => ({
  ...ALL,
  ...Object.fromEntries(unsafe.map((name) => [name, false])),
});

// prettier-ignore
const SAFE_UNDER: readonly (readonly [Shortcuts, ...(keyof Options)[]])[] = [
  // Options that do not change how two nodes compare.
  [ALL, 'profile', 'within', 'zipEntry', 'ignoreEntries', 'pairBy', 'schemaLocations', 'encoding', 'entities', 'htmlErrors', 'fragmentContext', 'limits', 'report'],
  // Options that the normalizer applies in full, so equivalent nodes become identical items.
  [ALL, 'elementOrder', 'attributeOrder', 'whitespace', 'preserveWhitespaceIn', 'collapseWhitespaceIn', 'stripWhitespaceIn', 'inlineLayout', 'comments',
    'processingInstructions', 'cdata', 'namespacePrefixes', 'namespaceDeclarations', 'doctype', 'text', 'styleOrder', 'valueSpelling', 'xmlDeclaration',
    'ignoreAttributes', 'ignoreAttributeValues', 'prefixedValues', 'liveState'],
  [allBut('allChildren'), 'ignoreNodes', 'ignoreContentOf', 'unwrapElements'],
  [allBut('plainAttributes'), 'namespaces', 'attributeWhitespace', 'ignoreClasses'],
  // Under these, items in different forms can be equal.
  [allBut('fingerprints'), 'orderedIn', 'unorderedIn', 'codeFormatting', 'svgSpelling', 'namespaceBindings', 'generatedIdsIn'],
  [allBut('fingerprints', 'plainAttributes'), 'unicodeSpaces', 'readAs', 'numericTolerance', 'generatedIds', 'allowExtra', 'placeholders'],
  [allBut('fingerprints', 'featureIndex'), 'isEquivalent'],
];

const SAFE = new Map<string, Shortcuts>(
  SAFE_UNDER.flatMap(([safe, ...names]) => names.map((name) => [name, safe] as const)),
);
const UNSAFE_OPTIONS = Object.entries(OPTIONS).filter(([name]) => SAFE.get(name) !== ALL);

function isSet(value: unknown, spec: Spec): boolean {
  if (value === undefined || value === spec.default) return false;
  if (spec.type === 'group') {
    return Object.entries(spec.fields).some(([name, field]) =>
      isSet((value as Record<string, unknown>)[name], field),
    );
  }
  return Array.isArray(value) ? value.length > 0 : true;
}

/** Each stage of one comparison asks, which on a small document would take a twentieth of its time. */
let last: readonly [CompareSettings, Shortcuts] | undefined;

export function shortcutsOf(settings: CompareSettings): Shortcuts {
  if (settings.shortcuts) return settings.shortcuts;
  // Rules may hold a whole Office file, which must not be kept.
  if (settings.nodeRules) return safeUnder(settings);
  if (last?.[0] !== settings) last = [settings, safeUnder(settings)];
  return last[1];
}

function safeUnder(settings: CompareSettings): Shortcuts {
  let { plainAttributes, allChildren, fingerprints, featureIndex } = settings.hasSnapshotRules
    ? SAFE.get('generatedIds')!
    : ALL;
  allChildren &&= !settings.nodeRules && !settings.readsOffice;
  for (const [name, spec] of UNSAFE_OPTIONS) {
    if (
      (spec.isForHtml && settings.format === 'xml') ||
      !isSet(settings[name as keyof CompareSettings], spec)
    ) {
      continue;
    }
    const safe = SAFE.get(name) ?? NO_SHORTCUTS;
    plainAttributes &&= safe.plainAttributes;
    allChildren &&= safe.allChildren;
    fingerprints &&= safe.fingerprints;
    featureIndex &&= safe.featureIndex;
  }
  return { plainAttributes, allChildren, fingerprints, featureIndex };
}
