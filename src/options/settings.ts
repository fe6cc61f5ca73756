// In: the options of a call, its modifiers and the configuration. Out: the settings in force.
import { lazy } from '../base/lazy';
import type { Attribute, Element, Format } from '../tree/nodes';
import { configuredProfiles, currentConfiguration } from './configuration';
import { merge } from './merge';
import { type ProfileFlags, PROFILES } from './profiles';
import { OPTIONS, type Table } from './table';
import type {
  AttributeRule,
  BuiltInProfile,
  EmbeddedLanguage,
  Limits,
  Options,
  ReportOptions,
  Selectors,
} from './types';
import { validate } from './validate';
import type { Side } from '../base/markup-error';

export type SelectorOption = {
  [K in keyof Options]-?: Selectors extends Options[K] ? K : never;
}[Exclude<keyof Options, AttributeOption | PatternOption>];
type AttributeOption = 'ignoreAttributes' | 'ignoreAttributeValues';
type PatternOption = 'ignoreClasses' | 'ignoreEntries';
type WithoutDefault =
  | 'zipEntry'
  | 'numericTolerance'
  | 'generatedIds'
  | 'isEquivalent'
  | 'profile'
  | 'encoding'
  | 'entities';

export type ReportSettings = ReportOptions &
  Required<Omit<ReportOptions, 'color' | 'contextLines'>>;

/** What an attribute value stands for. `meaning` follows the written value in a report. */
export interface Reference {
  readonly value: string;
  readonly meaning: string;
}

/** The options in force: every layer applied, every default filled in, every list a list. */
export type Settings = Required<
  Omit<
    Options,
    | SelectorOption
    | AttributeOption
    | WithoutDefault
    | PatternOption
    | 'limits'
    | 'report'
    | 'readAs'
  >
> &
  Pick<Options, WithoutDefault> &
  ProfileFlags &
  Readonly<Record<SelectorOption, readonly string[]>> &
  Readonly<Record<AttributeOption, readonly AttributeRule[]>> & {
    readonly format: Format;
    readonly ignoreClasses: readonly (string | RegExp)[];
    readonly ignoreEntries: readonly (string | RegExp)[];
    /** In an entry of an Office file, what each side's attributes refer to. */
    readonly references?:
      Record<Side, (attribute: Attribute, element: Element) => Reference | undefined> | undefined;
    readonly readAs: Readonly<Record<EmbeddedLanguage, readonly string[]>>;
    readonly limits: Required<Limits>;
    readonly report: ReportSettings;
    /** Whether printing leaves the whitespace in texts alone, even where it does not count. */
    readonly keepsText?: boolean;
    /** Whether printing gives a long start tag a line for each attribute. */
    readonly wrapsTags?: boolean;
    /** Whether printing leaves out the marks of frameworks. */
    readonly omitsMarks?: boolean | undefined;
    /** For a stored fixture, whose top-level elements were once put on lines whatever received had. */
    readonly ignoresTopLevelBreaks?: boolean;
    /** For what users have stored: CSS, layout and Office attributes are read as version 1.0 read them. */
    readonly usesVersion1Rules?: boolean;
    /** How many documents lie around this one under `readAs`. */
    readonly embeddingDepth?: number;
    /** The options of the call itself, as against those that are configured. */
    readonly layers?: readonly Options[];
  };

function defaultsOf(table: Table, format: Format): object {
  return Object.fromEntries(
    Object.entries(table).map(([name, spec]) => {
      if (spec.type === 'group') return [name, defaultsOf(spec.fields, format)];
      return [name, format === 'html' ? (spec.htmlDefault ?? spec.default) : spec.default];
    }),
  );
}

const DEFAULTS = {
  xml: lazy(() => ({ ...defaultsOf(OPTIONS, 'xml'), format: 'xml' }) as Settings),
  html: lazy(() => ({ ...defaultsOf(OPTIONS, 'html'), format: 'html' }) as Settings),
};

function namedProfile(name: string): Options | undefined {
  const { profiles = {} } = currentConfiguration();
  return Object.hasOwn(profiles, name) ? profiles[name] : undefined;
}

function builtIn({ format }: Settings, name: string): Options {
  return PROFILES[format][name as BuiltInProfile];
}

/** Lays valid options over settings: first their profile, then the options themselves. */
export function withOptions(settings: Settings, options: Options | undefined): Settings {
  if (!options) return settings;
  const { profile } = options;
  const named = profile === undefined ? undefined : namedProfile(profile);
  const base =
    profile === undefined
      ? settings
      : named
        ? withOptions(settings, named)
        : merge(OPTIONS, settings, builtIn(settings, profile));
  return merge(OPTIONS, base, options);
}

/**
 * The options of one call and of its modifiers, already valid. Their last profile lies under all.
 * `defaults` are those of one matcher, which the configuration overrides.
 */
export function settingsOfCall(
  format: Format,
  layers: readonly Options[],
  defaults?: Options,
): Settings {
  const { report, [format]: configured } = currentConfiguration();
  const profile = layers.findLast((layer) => layer.profile)?.profile;
  const base = [
    defaults,
    report && { report },
    configured,
    profile === undefined ? undefined : { profile },
  ].reduce(withOptions, DEFAULTS[format]());
  if (layers.length === 0) return base;
  return layers.reduce((settings: Settings, layer) => merge(OPTIONS, settings, layer), {
    ...base,
    layers: [...layers],
  });
}

/** Whether the user has set the option: in the call or the configuration, directly or through a profile. */
export function isChosen(settings: Settings, option: keyof Options): boolean {
  const sets = (options: Options | undefined): boolean => {
    const profile = options?.profile;
    if (options?.[option] !== undefined) return true;
    return profile !== undefined && sets(namedProfile(profile) ?? builtIn(settings, profile));
  };
  return [currentConfiguration()[settings.format], ...(settings.layers ?? [])].some(sets);
}

/** The selectors that decide how a document is normalized. */
export function selectorsOf(settings: Settings): string[] {
  const rules = [...settings.ignoreAttributes, ...settings.ignoreAttributeValues];
  return [
    ...Object.entries(OPTIONS).flatMap(([name, { type }]) =>
      type === 'selectors' && !/^(?:within|pairBy)$/.test(name)
        ? settings[name as SelectorOption]
        : [],
    ),
    ...Object.values(settings.readAs).flat(),
    ...rules.flatMap((rule) => (typeof rule === 'object' && 'on' in rule ? (rule.on ?? []) : [])),
  ];
}

/** What received may hold more of. In one call, `'classes'` goes beside another value and does not replace it. */
export function extrasOf({
  allowExtra,
  layers = [],
}: Settings): Record<'attributes' | 'elements' | 'classes', boolean> {
  if (!allowExtra) return { attributes: false, elements: false, classes: false };
  const given = layers.flatMap((layer) => layer.allowExtra ?? []);
  const values = [...given.slice(given.lastIndexOf(false) + 1), allowExtra];
  const other = values.findLast((value) => value !== 'classes');
  return {
    attributes: other === true || other === 'attributes',
    elements: other === true || other === 'elements',
    classes: values.includes('classes'),
  };
}

export function resolveSettings(format: Format, options: Options | undefined): Settings {
  validate(options, OPTIONS, configuredProfiles);
  return settingsOfCall(format, options ? [options] : []);
}

/** The settings, with the whitespace rules under which a file loses nothing, or with stricter ones. */
export function forFiles(settings: Settings): Settings {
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
    fragmentContext: 'auto',
    keepsText: true,
  };
}

/** The settings under which the markup of a stored fixture is printed. */
export function forFixtures(settings: Settings): Settings {
  return { ...forFiles(settings), wrapsTags: true, omitsMarks: settings.hasFrameworkMarks };
}

/** The options that decide what tree an input gives. */
export function readingOptions(settings: Settings): Partial<Settings> {
  const { limits, encoding, namespaceBindings, entities, liveState, xmlDeclaration, zipEntry } =
    settings;
  return { limits, encoding, namespaceBindings, entities, liveState, xmlDeclaration, zipEntry };
}

/** Settings that read input as these do, and forgive nothing. */
export function strictly(settings: Settings): Settings {
  const { format, placeholders, fragmentContext, within } = settings;
  const strict = withOptions(DEFAULTS[format](), { profile: 'strict' });
  return { ...strict, ...readingOptions(settings), placeholders, fragmentContext, within };
}
