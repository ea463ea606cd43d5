const NOTICEABLE_MS = 250;

/**
 * True once `condition` has held for a noticeable time. Most waits are over before that, and
 * showing them would only flicker, and delay the answer by the time it takes to draw.
 */
export function lasting(condition: () => boolean): { readonly current: boolean } {
  const holds = $derived(condition());
  let hasLasted = $state(false);
  $effect(() => {
    if (!holds) return undefined;
    const timer = setTimeout(() => (hasLasted = true), NOTICEABLE_MS);
    return () => {
      clearTimeout(timer);
      hasLasted = false;
    };
  });
  return {
    get current() {
      return holds && hasLasted;
    },
  };
}
