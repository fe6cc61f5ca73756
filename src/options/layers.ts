// In: the options of a call, its modifiers and the configuration. Out: the settings in force.

import { lazy } from '../base/lazy';
import type { Format } from '../tree/nodes';
import { configuredProfiles, currentConfiguration } from './configuration';
import { merge } from './merge';
import { PROFILES } from './profiles';
import { readSettingsOf, type Settings } from './settings';
import { OPTIONS, type Table } from './table';
import type { BuiltInProfile, Options, ReportOptions } from './types';
import { validate } from './validate';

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

function builtInProfile({ format }: Settings, name: string): Options {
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
        : merge(OPTIONS, settings, builtInProfile(settings, profile));
  return merge(OPTIONS, base, options);
}

/**
 * The options of one call and of its modifiers, already valid. Their last profile lies under all.
 * Without one, the profile of the matcher lies between the configured profile and the configured options.
 */
export function settingsOfCall(
  format: Format,
  layers: readonly Options[],
  { matcherProfile }: { matcherProfile?: string | undefined } = {},
): Settings {
  const { report, [format]: configured } = currentConfiguration();
  const profile = layers.findLast((layer) => layer.profile)?.profile;
  const above =
    profile !== undefined
      ? [configured, { profile }]
      : matcherProfile !== undefined
        ? [
            { profile: configured?.profile },
            { ...configured, profile: matcherProfile, matcherProfile },
          ]
        : [configured];
  const base = [report && { report }, ...above].reduce(withOptions, DEFAULTS[format]());
  return withLayers(base, layers);
}

function withLayers(base: Settings, layers: readonly Options[]): Settings {
  if (layers.length === 0) return base;
  return layers.reduce((settings: Settings, layer) => merge(OPTIONS, settings, layer), {
    ...base,
    layers: [...layers],
  });
}

/**
 * For a printed snapshot: the built-in `snapshot` profile, the `snapshots` key, and the options of the call.
 * A profile in the call replaces the built-in one.
 */
export function settingsOfSnapshot(
  format: Format,
  layers: readonly Options[],
  matcherProfile: 'snapshot' | 'generator' = 'snapshot',
): Settings {
  const { report, snapshots } = currentConfiguration();
  const profile = layers.findLast((layer) => layer.profile)?.profile;
  const builtIn = profile ? {} : { ...PROFILES[format][matcherProfile], matcherProfile };
  const below = [builtIn, report && { report }, snapshots, { profile }];
  const settings = withLayers(below.reduce(withOptions, DEFAULTS[format]()), layers);
  return { ...settings, layers: [snapshots ?? {}, ...layers] };
}

/** Whether any options that the user has given pass the test: in the call or the configuration, directly or through a profile. */
function isAnyLayer(settings: Settings, test: (options: Options) => boolean): boolean {
  const passes = (options: Options | undefined): boolean => {
    const profile = options?.profile;
    if (options && test(options)) return true;
    return (
      profile !== undefined && passes(namedProfile(profile) ?? builtInProfile(settings, profile))
    );
  };
  const { report, [settings.format]: configured } = currentConfiguration();
  return [
    { report },
    configured,
    { profile: settings.matcherProfile },
    ...(settings.layers ?? []),
  ].some(passes);
}

export function isChosen(settings: Settings, option: keyof Options): boolean {
  return isAnyLayer(settings, (options) => [options[option] ?? []].flat().length > 0);
}

export function isReportOptionChosen(settings: Settings, option: keyof ReportOptions): boolean {
  return isAnyLayer(settings, ({ report }) => report?.[option] !== undefined);
}

export function resolveSettings(format: Format, options: Options | undefined): Settings {
  validate(options, OPTIONS, configuredProfiles);
  return settingsOfCall(format, options ? [options] : []);
}

/** Settings that read input as these do, and forgive nothing. */
export function strictly(settings: Settings): Settings {
  const { format, placeholders, within } = settings;
  return { ...profileAlone(format, 'strict'), ...readSettingsOf(settings), placeholders, within };
}

/** The settings of a profile, without any configured options. */
export function profileAlone(format: Format, profile: string): Settings {
  return withOptions(DEFAULTS[format](), { profile });
}
