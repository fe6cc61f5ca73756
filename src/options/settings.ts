// The options in force, as each stage gets them: for reading, for comparing, and for printing.
import type { Side } from '../base/markup-error';
import type { NodeRules } from '../tree/node-rules';
import type { Document, Format } from '../tree/nodes';
import { OTHER_VALUES } from './merge';
import type { ProfileFlags } from './profiles';
import { OPTIONS } from './table';
import type {
  AttributeRule,
  EmbeddedLanguage,
  Extra,
  Limits,
  Options,
  ReportOptions,
  Selectors,
} from './types';

export type SelectorOption = {
  [K in keyof Options]-?: Selectors extends Options[K] ? K : never;
}[Exclude<keyof Options, AttributeOption | PatternOption>];
type AttributeOption = 'ignoreAttributes' | 'ignoreAttributeValues';
type PatternOption = 'ignoreClasses' | 'ignoreEntries';
type WithoutDefault =
  'zipEntry' | 'generatedIds' | 'isEquivalent' | 'profile' | 'encoding' | 'entities';

export type ReportSettings = ReportOptions &
  Required<Omit<ReportOptions, 'color' | 'contextLines'>>;

/** Every layer applied, every default filled in, every list a list. */
type ResolvedOptions = Required<
  Omit<
    Options,
    | SelectorOption
    | AttributeOption
    | WithoutDefault
    | PatternOption
    | 'limits'
    | 'report'
    | 'readAs'
    | 'allowExtra'
    | 'numericTolerance'
  >
> &
  Pick<Options, WithoutDefault> &
  Readonly<Record<SelectorOption, readonly string[]>> &
  Readonly<Record<AttributeOption, readonly AttributeRule[]>> &
  Readonly<Record<PatternOption, readonly (string | RegExp)[]>> & {
    readonly format: Format;
    /** For a stored fixture: whether a DOM is read without the marks that depend on the order of tests. */
    readonly omitsTestMarks?: boolean;
    readonly allowExtra: readonly Extra[] | false;
    /** By selector, with `OTHER_VALUES` for those that no selector finds. */
    readonly numericTolerance?: Readonly<Record<string, number>> | undefined;
    readonly readAs: Readonly<Record<EmbeddedLanguage, readonly string[]>>;
    readonly limits: Required<Limits>;
  };

/** The options that decide what tree an input gives. */
const READ_OPTIONS = [
  'format',
  'limits',
  'encoding',
  'namespaceBindings',
  'entities',
  'liveState',
  'xmlDeclaration',
  'zipEntry',
  'fragmentContext',
  'omitsTestMarks',
] as const;

export type ReadSettings = Pick<ResolvedOptions, (typeof READ_OPTIONS)[number]>;

export function readSettingsOf(settings: ReadSettings): ReadSettings {
  return Object.fromEntries(READ_OPTIONS.map((name) => [name, settings[name]])) as ReadSettings;
}

/** These include the settings for reading, since `readAs` reads documents inside values. */
export interface CompareSettings
  extends
    ResolvedOptions,
    Pick<
      ProfileFlags,
      'attributesAsWritten' | 'readsOffice' | 'hasClosedList' | 'hasSnapshotRules'
    > {
  /** For an entry of an Office file, what the rest of each side's file says about it. */
  readonly nodeRules?: Readonly<Record<Side, NodeRules>> | undefined;
  /** Whether a cell is a selector, as it is for the entries of a whole Office file. */
  readonly takesCells?: boolean | undefined;
  /** For a part of a snapshot, what its other parts say about ids. */
  readonly snapshot?: {
    /** The names that frameworks have generated, and that may be renamed. */
    readonly generatedNames: Readonly<Record<Side, ReadonlySet<string>>>;
    readonly textAround: (part: Document) => string;
  };
  /** For a stored fixture, whose top-level elements were once put on lines whatever received had. */
  readonly ignoresTopLevelBreaks?: boolean;
  /** For what users have stored: CSS and layout are read as version 1.0 read them. */
  readonly usesVersion1Rules?: boolean;
  /** How many documents lie around this one under `readAs`. */
  readonly embeddingDepth?: number;
  /** In the place of those that the options allow, so that a test can turn them off. */
  readonly shortcuts?: Readonly<
    Record<'plainAttributes' | 'allChildren' | 'fingerprints' | 'featureIndex', boolean>
  >;
  /** The profile that the matcher itself applies, unless the call names one. */
  readonly matcherProfile?: string | undefined;
  /** The options of the call itself, as against those that are configured. */
  readonly layers?: readonly Options[];
}

/** All that an assertion is made under. */
export interface Settings extends CompareSettings, ProfileFlags {
  readonly report: ReportSettings;
}

/** The whitespace rules under which markup is printed, and its style. */
export interface PrintSettings extends Settings {
  /** Whether the whitespace in texts is left alone, even where it does not count. */
  readonly keepsText?: boolean;
  /** Whether a long start tag gets a line for each attribute. */
  readonly wrapsTags?: boolean;
  /** Whether the marks of frameworks are left out. */
  readonly omitsMarks?: boolean | undefined;
}

/** The settings under which version 1.0 read and printed, for the text that users have stored with it. */
export function withVersion1Rules(settings: Settings): Settings {
  return { ...settings, usesVersion1Rules: true, hasClosedList: false };
}

/** The selectors that decide how a document is normalized. */
export function selectorsOf(settings: CompareSettings): string[] {
  const rules = [...settings.ignoreAttributes, ...settings.ignoreAttributeValues];
  return [
    ...Object.entries(OPTIONS).flatMap(([name, { type }]) =>
      type === 'selectors' && !/^(?:within|pairBy)$/.test(name)
        ? settings[name as SelectorOption]
        : [],
    ),
    ...Object.values(settings.readAs).flat(),
    ...Object.keys(settings.numericTolerance ?? {}).filter((selector) => selector !== OTHER_VALUES),
    ...rules.flatMap((rule) => (typeof rule === 'object' && 'on' in rule ? (rule.on ?? []) : [])),
  ];
}

/** The start tag that `fragmentContext` gives, if it is one. */
export function contextTagOf({ fragmentContext }: ReadSettings): `<${string}` | undefined {
  return fragmentContext === 'template' || fragmentContext === 'auto' ? undefined : fragmentContext;
}

export function allowsExtra({ allowExtra }: CompareSettings, extra: Extra): boolean {
  return allowExtra !== false && allowExtra.includes(extra);
}

/** The settings, with the whitespace rules under which a file loses nothing, or with stricter ones. */
export function forFiles(settings: Settings): PrintSettings {
  const { format, whitespace, preserveWhitespaceIn, collapseWhitespaceIn } = settings;
  const isStricter = whitespace === 'preserve' || whitespace === 'indentation';
  return {
    ...settings,
    whitespace: isStricter ? whitespace : format === 'xml' ? 'indentation' : 'collapse',
    preserveWhitespaceIn: [
      ...preserveWhitespaceIn,
      ...(format === 'xml' ? collapseWhitespaceIn : []),
    ],
    collapseWhitespaceIn: [],
    stripWhitespaceIn: [],
    inlineLayout: 'respect',
    fragmentContext: contextTagOf(settings) ?? 'auto',
    keepsText: true,
  };
}

/** The settings under which the markup of a stored fixture is printed. */
export function forFixtures(settings: Settings): PrintSettings {
  return { ...forFiles(settings), wrapsTags: true, omitsMarks: settings.hasFrameworkMarks };
}
