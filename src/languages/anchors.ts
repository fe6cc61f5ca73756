// The comments that frameworks leave to mark a place, such as `<!--v-if-->`.

/** Lit's holds a number that is drawn anew on each run. */
export const LIT_ANCHOR = /^\?lit\$\d+\$$/;

/** Whether a comment is an anchor of Vue, Angular, Svelte or Lit. */
export function isAnchor(comment: string): boolean {
  return /^(?:v-if|\[|\]|container|ng-container|)$/.test(comment) || LIT_ANCHOR.test(comment);
}
