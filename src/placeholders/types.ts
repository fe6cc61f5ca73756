/** What `{{name}}` matches: all of a RegExp, or what a predicate accepts. */
export type NamedPlaceholders = Readonly<Record<string, RegExp | ((text: string) => boolean)>>;
