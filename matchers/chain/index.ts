// In: one call of a matcher.
// Out: a result on which modifiers can be chained, and which fails at the last.
import { loadReporter } from '../../src/assertions/load-reporter';
import { lazy } from '../../src/base/lazy';
import { MarkupError } from '../../src/base/markup-error';
import { withinStack } from '../../src/base/stack';
import { configuredProfiles } from '../../src/options/configuration';
import { optionsOfModifier } from '../../src/options/modifiers';
import type { NodeOptions } from '../../src/options/types';
import { validate } from '../../src/options/validate';
import { isMarkup } from '../../src/parse/input';
import type { MatcherResult, Runner } from '../runners';
import type { Assertion, Ending, Outcome } from './assertion';
import {
  type CallSite,
  callSiteOf,
  isInEqualityMatcherOfBun,
  SOURCE_MAPS_ADVICE,
  startAtCaller,
} from './call-site';
import { type Call, messageOf } from './message';
import type { Callee } from './stack';

const AS_OPTIONS = 'Pass them as options in the second argument.';

const UNREADABLE = `The source of this call could not be read, so any modifiers after it were not applied. ${AS_OPTIONS} ${SOURCE_MAPS_ADVICE}.`;

/** The errors that modifiers have thrown for a failure. */
const failures = new WeakSet<object>();

/** What runners and printers look for on any value, and which is therefore no misspelt modifier. */
const isBuiltIn = (name: string): boolean =>
  name in Object.prototype || /^(?:then|catch|finally|toJSON|asymmetricMatch|\W.*|_.*)$/.test(name);

function modifierAfter(site: CallSite | undefined): string | undefined {
  return site?.next && !isBuiltIn(site.next) ? site.next : undefined;
}

type Report = (result: MatcherResult) => unknown;

/** One assertion, from its matcher to its last modifier. */
class Steps {
  private readonly layers: NodeOptions[] = [];
  private readonly call: Call & { steps: Call['steps'][number][] };
  /** An input error is kept and not thrown, since a later modifier may name the encoding or raise the limit. */
  private latest!: Outcome | MarkupError;
  private cancelLateFailure: (() => void) | undefined;
  /** Where `expect.soft` wants failures to go. */
  softly: ((error: unknown) => unknown) | undefined;

  constructor(
    readonly runner: Runner,
    matcher: string,
    readonly assertion: Assertion,
    options: unknown,
  ) {
    const { subject } = assertion;
    this.call = { runner, matcher, subject, hasOptions: options !== undefined, steps: [] };
    this.orAbandon(() => this.evaluate(options));
  }

  /** Tells the assertion if `work` throws. */
  orAbandon<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      this.assertion.abandon?.();
      throw error;
    }
  }

  get hasInputError(): boolean {
    return this.latest instanceof MarkupError;
  }

  get isSatisfied(): boolean {
    const { latest } = this;
    return !(latest instanceof MarkupError) && latest.pass !== Boolean(this.runner.isNot);
  }

  /** The latest verdict, with nothing to follow. */
  result(ending?: Ending): MatcherResult {
    const { latest } = this;
    if (latest instanceof MarkupError) throw latest;
    const outcome = (ending && withinStack(() => latest.settle?.(ending))) ?? latest;
    const note = ending === 'unreadable' ? UNREADABLE : undefined;
    const { pass } = outcome;
    const content = lazy(() => withinStack(outcome.describe));
    let diff = '';
    const onDiff = (lines: readonly string[]): void => void (diff = lines.join('\n'));
    const message = lazy(() => messageOf(this.call, outcome, { ...content(), onDiff }, note));
    if (pass || this.runner.isNot || ending === 'asymmetric') return { pass, message };
    const { areLarge, sidesOf } = loadReporter();
    const sides = withinStack(() => sidesOf(content()));
    const { runner } = this;
    // Vitest diffs the two sides itself, which is slow if they are large, and repeats our diff unless that replaces it.
    const givesSides =
      !runner.replaceDiff ||
      (!areLarge(sides) &&
        runner.replaceDiff({ message, diff: () => diff, update: outcome.update }));
    return { pass, message, ...(givesSides && sides) };
  }

  /** The result of the step that decides. */
  end(ending: Ending, callee: Callee): MatcherResult {
    const result = this.result(ending);
    if (result.pass || !this.assertion.letsTestGoOn?.()) return result;
    const failure = this.failureOf(result, this.runner.callError);
    this.cancelLateFailure = this.runner.failLater(startAtCaller(failure, callee));
    return { ...result, pass: true };
  }

  /** The result of a step. One that would fail passes instead, if a modifier follows to decide. */
  decide(step: string, callee: Callee): MatcherResult {
    const isNot = Boolean(this.runner.isNot);
    if (this.isSatisfied) return this.result('satisfied');
    const site = callSiteOf(step, callee);
    const next = modifierAfter(site);
    if (!next) return this.end(site?.isCertain ? 'last' : 'unreadable', callee);
    const dropped = new Error(
      `${step}() did not pass and left the verdict to .${next}(), which never ran.${site!.isCertain ? '' : ` ${SOURCE_MAPS_ADVICE}.`}`,
    );
    startAtCaller(dropped, callee);
    this.cancelLateFailure = this.runner.failLater(dropped);
    return { pass: !isNot, message: () => dropped.message };
  }

  modify(name: string, args: unknown[], callee: Callee): void {
    this.cancelLateFailure?.();
    this.cancelLateFailure = undefined;
    this.assertion.retract?.();
    this.call.steps.push({ name, args });
    this.evaluate(optionsOfModifier(this.assertion.modifiers, name, args));
    const result = this.decide(name, callee);
    if (result.pass === Boolean(this.runner.isNot)) throw this.failureOf(result);
  }

  /** `withStack` is an error that has the stack of the user's call. */
  private failureOf(result: MatcherResult, withStack?: Error): Error {
    const message = result.message();
    const failure = withStack ? Object.assign(withStack, { message }) : new Error(message);
    failures.add(failure);
    const { actual, expected } = result;
    // Jest gives `matcherResult` to editors. Vitest would print it, and so the report twice.
    return this.runner.replaceDiff
      ? Object.assign(failure, actual === undefined ? {} : { actual, expected })
      : Object.assign(failure, { matcherResult: { ...result, message } });
  }

  private evaluate(options: unknown): void {
    const { assertion } = this;
    validate(options, assertion.table, configuredProfiles);
    if (options) this.layers.push(options);
    try {
      this.latest = withinStack(() => assertion.evaluate(this.layers));
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error;
      this.latest = error;
    }
  }
}

/** An error from a user's own comparator or predicate keeps its stack. */
function isOurs(error: unknown): boolean {
  return error instanceof MarkupError || failures.has(error as object);
}

export function withCallersStack<T>(callee: Callee, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw isOurs(error) ? startAtCaller(error, callee) : error;
  }
}

/** What the user gets back: the modifiers, and as much of a promise as the runners call. */
function chainOf(steps: Steps): object {
  const chain: Record<string, unknown> = {
    then(onDone?: () => unknown, onFailure?: (error: unknown) => unknown) {
      // The first caller under `expect.soft` is Vitest, before any modifier has run.
      if (steps.runner.isSoft) steps.softly ??= onFailure;
      onDone?.();
      return chain;
    },
    catch: () => chain,
  };
  const modifierFor = (name: string): Callee =>
    function modifier(...args: unknown[]): object {
      try {
        withCallersStack(modifier, () => steps.orAbandon(() => steps.modify(name, args, modifier)));
      } catch (error) {
        if (!steps.runner.isSoft) throw error;
        // Before 3.2.4, Vitest gives a chain no place for soft failures.
        if (steps.softly) steps.softly(error);
        else steps.runner.failLater(error as Error);
      }
      return chain;
    };
  for (const name in steps.assertion.modifiers) chain[name] = modifierFor(name);
  // A misspelt modifier is called too, so that it undoes a fixture that an earlier step wrote before it
  // throws.
  const unknown = new Proxy(
    {},
    {
      get: (target, name) =>
        typeof name === 'string' && !isBuiltIn(name)
          ? modifierFor(name)
          : (Reflect.get(target, name) as unknown),
    },
  );
  return Object.setPrototypeOf(chain, unknown) as object;
}

/**
 * A runner returns `result.then(report)` to the user when a matcher's result has a `then`. This
 * one reports at once and gives the chain. Asymmetric use reads `pass` and never calls `then`.
 */
class ChainedResult implements MatcherResult {
  constructor(
    private readonly steps: Steps,
    private readonly matcher: string,
    /** The same assertion on a stand-in, if received is not markup. */
    private readonly standIn: (() => Steps) | undefined,
  ) {}

  get pass(): boolean {
    if (!this.standIn) return this.steps.result('asymmetric').pass;
    // A value that is not markup does not match, but broken markup in expected must still throw.
    this.standIn().result();
    return false;
  }

  readonly message = (): string => this.steps.result().message();

  readonly then = (report: Report): object => {
    const { steps, matcher, then } = this;
    const result = withCallersStack(then, () => steps.orAbandon(() => steps.decide(matcher, then)));
    try {
      report(result);
    } catch (error) {
      throw startAtCaller(error, this.then);
    }
    return chainOf(this.steps);
  };
}

// Before 3.2.4, Vitest calls `then` only on an instance of Promise.
Object.setPrototypeOf(ChainedResult.prototype, Promise.prototype);

/** Throws if a modifier follows in a runner without chains, before a fixture is rewritten without it. */
function refuseModifiers(matcher: string): void {
  const next = modifierAfter(callSiteOf(matcher, refuseModifiers));
  if (next) {
    throw new MarkupError(
      'usage',
      `This runner lets no modifiers, such as .${next}(), follow a matcher. ${AS_OPTIONS}`,
    );
  }
}

/**
 * After `.resolves` the runner returns its own promise, so a modifier has already thrown "is not a
 * function". This adds the reason, and keeps a fixture from being written without the modifier.
 */
function refuseModifiersAfterPromise(runner: Runner, matcher: string, steps: Steps): void {
  const refusal = (): MarkupError | undefined => {
    const site = runner.callError && callSiteOf(matcher, runner.callError);
    const next = site?.isCertain ? modifierAfter(site) : undefined;
    if (!next || !(next in steps.assertion.modifiers)) return undefined;
    return new MarkupError(
      'usage',
      `No modifier, such as .${next}(), can follow .${runner.promise!}.${matcher}(). Pass options in the second argument.`,
    );
  };
  // Reading the source is slow, so an assertion that passes does it only if its test fails.
  if (steps.isSatisfied) return runner.runningTest()?.onFailure(refusal);
  const error = refusal();
  if (error) throw error;
}

export function startChain(
  runner: Runner,
  matcher: string,
  assertionAbout: (received: unknown) => Assertion,
  received: unknown,
  options: unknown,
): MatcherResult {
  const stepsFor = (value: unknown): Steps =>
    new Steps(runner, matcher, assertionAbout(value), options);
  const steps = stepsFor(received);
  if (runner.promise) steps.orAbandon(() => refuseModifiersAfterPromise(runner, matcher, steps));
  if (runner.promise || runner.isPolling || steps.assertion.subject === 'fixture') {
    return steps.orAbandon(() => steps.end('last', startChain));
  }
  const isForeign = steps.hasInputError && !isMarkup(received);
  const result = new ChainedResult(
    steps,
    matcher,
    isForeign ? () => stepsFor('<x></x>') : undefined,
  );
  if (runner.hasChains) return result;
  if (isForeign && isInEqualityMatcherOfBun()) {
    return { pass: result.pass, message: result.message };
  }
  refuseModifiers(matcher);
  return steps.result('last');
}
