// The settings under which the entries of a zip file compare.

import { lazy } from '../../base/lazy';
import { MarkupError } from '../../base/markup-error';
import { settingsOfCall } from '../../options/layers';
import { selectorsOf, type Settings } from '../../options/settings';
import type { Options } from '../../options/types';
import type { Archive } from '../../parse/zip';
import type { Format } from '../../tree/nodes';
import { filesOf, formatOfEntry, looseText } from './entries';

/** The settings for the entries of one format. Those for XML also hold for the zip as a whole. */
export function entrySettings(format: Format, layers: readonly Options[]): Settings {
  const misplaced = (['within', 'zipEntry'] as const).find((name) =>
    layers.some((layer) => layer[name] !== undefined),
  );
  if (misplaced) {
    const message = `Option "${misplaced}" is not for whole zip files. Use an XML or HTML matcher with .inZipEntry(name).`;
    throw new MarkupError('usage', message);
  }
  const settings = settingsOfCall(format, layers);
  return { ...settings, within: [], zipEntry: undefined, takesCells: settings.readsOffice };
}

function prefixesIn(files: readonly Uint8Array[]): Record<string, string> {
  const declarations = files.flatMap((bytes) => [
    ...looseText(bytes).matchAll(/xmlns:([\w.-]+)\s*=\s*["']([^"']+)/g),
  ]);
  return Object.fromEntries(declarations.map(([, prefix, uri]) => [prefix!, uri!]));
}

/** Gives the settings for the entries with these bytes. */
export type SettingsFor = (format: Format, files: readonly Uint8Array[]) => Settings;

/** A selector's prefix may be one that only other entries declare. */
export function settingsForEntries(
  archives: readonly Archive[],
  layers: readonly Options[],
): SettingsFor {
  const byFormat = { xml: entrySettings('xml', layers), html: entrySettings('html', layers) };
  const anywhere = lazy(() => {
    const files = archives.flatMap((archive) => filesOf(archive));
    return prefixesIn(
      files.flatMap(([name, bytes]) => (formatOfEntry(name, bytes) ? [bytes] : [])),
    );
  });
  return (format, files) => {
    const settings = byFormat[format];
    const rules = [...settings.ignoreAttributes, ...settings.ignoreAttributeValues];
    const texts = [...selectorsOf(settings), ...settings.pairBy, JSON.stringify(rules)].join(' ');
    const used = Array.from(texts.matchAll(/([\w.-]+)(?:\||\\?:)/g), ([, prefix]) => prefix!);
    if (used.length === 0) return settings;
    const own = prefixesIn(files);
    const borrowed = Object.entries(anywhere()).filter(
      ([prefix]) => used.includes(prefix) && !Object.hasOwn(own, prefix),
    );
    const namespaceBindings = { ...Object.fromEntries(borrowed), ...settings.namespaceBindings };
    return { ...settings, namespaceBindings };
  };
}
