// Speeds up the XPath library. It evaluates everything again for each node, which makes common expressions
// quadratic.

import { bisect } from '../base/arrays';
import { getOrCreate } from '../base/maps';
import type { DomView } from './dom-view';
import { type Context, type Expression, type Step, xpath } from './xpath-library';

const { Step: Axis, XNodeSet, XNumber, PathExpr } = xpath;
const { applySteps } = PathExpr;
const { equals } = XNodeSet.prototype;

const SIDEWAYS = [Axis.FOLLOWING, Axis.FOLLOWINGSIBLING, Axis.PRECEDING, Axis.PRECEDINGSIBLING];

/** The parts that are evaluated in the context of the whole. Predicates are not. */
function operandsOf({ lhs, rhs, filter, arguments: args = [] }: Expression): Expression[] {
  return [lhs, rhs, filter, ...args].filter((operand) => operand !== undefined);
}

function isConstant(expression: Expression): boolean {
  const { locationPath, filter, functionName, arguments: args } = expression;
  if (locationPath && !filter) return locationPath.absolute;
  return functionName !== 'lang' && args?.length !== 0 && operandsOf(expression).every(isConstant);
}

function readsPosition(expression: Expression): boolean {
  return (
    /^(?:position|last)$/.test(expression.functionName ?? '') ||
    operandsOf(expression).some(readsPosition)
  );
}

/** Where only its truth matters, `following::a/b` is `following::a[b][1]`. */
function stopAtFirst(expression: Expression): void {
  const { locationPath: path, filter, filterPredicates } = expression;
  if (!path) return filter && !filterPredicates?.length ? stopAtFirst(filter) : undefined;
  const at = path.steps.findIndex(({ axis }) => SIDEWAYS.includes(axis));
  if (at < 0) return;
  const rest = new xpath.LocationPath(false, path.steps.splice(at + 1));
  const { predicates } = path.steps[at]!;
  if (rest.steps.length > 0) predicates.push(new PathExpr(undefined, undefined, rest));
  predicates.push(new XNumber(1));
}

/** Changes a parsed expression, for one evaluation, to one that gives the same with less work. */
export function optimize(expression: Expression, isTest = false): void {
  if (isTest) stopAtFirst(expression);
  const takesTests =
    [xpath.AndOperation, xpath.OrOperation].some((operation) => expression instanceof operation) ||
    /^(?:not|boolean)$/.test(expression.functionName ?? '');
  for (const operand of operandsOf(expression)) optimize(operand, takesTests);
  const { filterPredicates = [], locationPath } = expression;
  const predicates = locationPath?.steps.flatMap((step) => step.predicates) ?? [];
  for (const predicate of [...filterPredicates, ...predicates]) optimize(predicate, true);
  if (!isConstant(expression)) return;
  const evaluate = expression.evaluate.bind(expression);
  let value: object | undefined;
  expression.evaluate = (context) => (value ??= evaluate(context));
}

/** The index of the first of the nodes that comes after this place in the document. */
function indexAfter(nodes: readonly DomView[], order: number): number {
  return bisect(nodes, (node) => node.order > order);
}

/** A step that is taken from many nodes, all of which choose from the same few lists. */
class Lookup {
  private readonly lists = new Map<DomView, DomView[]>();
  /** The predicates before the first that goes by position, and the rest. */
  private readonly tests: Expression[];
  private readonly placed: Expression[];

  constructor(
    private readonly step: Step,
    context: Context,
  ) {
    const { predicates } = step;
    const at = predicates.findIndex(
      (each) => readsPosition(each) || each.evaluate(context) instanceof XNumber,
    );
    this.tests = at < 0 ? predicates : predicates.slice(0, at);
    this.placed = predicates.slice(this.tests.length);
  }

  addTo(found: Set<DomView>, node: DomView, context: Context): void {
    const { step } = this;
    const [place, ...later] = this.placed;
    if (node.ownerElement || !(node.parentNode && (!place || isConstant(place)))) {
      for (const each of applySteps([step], context, [node])) found.add(each);
    } else if (place) {
      const { num: wanted } = place.evaluate(context) as InstanceType<typeof XNumber>;
      const self = new Axis(Axis.SELF, step.nodeTest, later);
      let position = 0;
      for (const each of this.along(node, context)) {
        if (++position === wanted && applySteps([self], context, [each]).length > 0) {
          found.add(each);
        }
        if (position >= wanted) break;
      }
    } else {
      for (const each of this.along(node, context)) {
        // An earlier context node has already added this node and all after it on the axis.
        if (found.has(each) && step.axis !== Axis.PRECEDING) break;
        found.add(each);
      }
    }
  }

  /** The nodes that pass the tests, in the order of the axis. */
  private *along(node: DomView, context: Context): Generator<DomView> {
    const { axis, nodeTest } = this.step;
    const isFar = axis === Axis.FOLLOWING || axis === Axis.PRECEDING;
    const scope = axis === Axis.CHILD ? node : isFar ? node.ownerDocument : node.parentNode!;
    const list = getOrCreate(this.lists, scope, () =>
      applySteps([new Axis(isFar ? Axis.DESCENDANT : Axis.CHILD, nodeTest, this.tests)], context, [
        scope,
      ]),
    );
    if (axis === Axis.PRECEDING || axis === Axis.PRECEDINGSIBLING) {
      for (let i = indexAfter(list, node.order - 1) - 1; i >= 0; i--) {
        if (list[i]!.lastOrder < node.order) yield list[i]!;
      }
    } else {
      const first = axis === Axis.CHILD ? 0 : indexAfter(list, node.lastOrder);
      for (let i = first; i < list.length; i++) yield list[i]!;
    }
  }
}

const lookups = new WeakMap<Step, Lookup>();

PathExpr.applySteps = (steps, context, start) =>
  steps.reduce((nodes, step) => {
    const isShared =
      SIDEWAYS.includes(step.axis) || (step.axis === Axis.CHILD && step.predicates.length > 0);
    if (!isShared || nodes.length === 0) {
      const found = applySteps([step], context, nodes);
      return nodes.length > 1 ? [...new Set(found)] : found;
    }
    const lookup = getOrCreate(lookups, step, () => new Lookup(step, context));
    const found = new Set<DomView>();
    for (const node of nodes) lookup.addTo(found, node, context);
    return [...found];
  }, start);

XNodeSet.prototype.add = function (node) {
  if (this.nodes.length > 0) {
    this.members ??= new Set(this.nodes);
    if (this.members.has(node)) return;
    this.members.add(node);
  }
  this.size = this.nodes.push(node);
  this.tree = null;
};

XNodeSet.prototype.equals = function (other) {
  if (!(other instanceof XNodeSet)) return equals.call(this, other);
  const [few, many] = this.size < other.size ? [this, other] : [other, this];
  const strings = (many.strings ??= new Set(many.nodes.map((node) => many.stringForNode(node))));
  return new xpath.XBoolean(few.nodes.some((node) => strings.has(few.stringForNode(node))));
};
