/** A long computation. It yields now and then, so that its caller can answer other requests, or give up. */
export type Work<T> = Generator<void, T, void>;

export const STEPS_BETWEEN_PAUSES = 64;

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function* take<T>(items: Iterable<T>, count: number): Generator<T> {
  if (count <= 0) return;
  let taken = 0;
  for (const item of items) {
    yield item;
    if (++taken >= count) return;
  }
}

export function* mapLazily<T, U>(items: Iterable<T>, convert: (item: T) => U): Generator<U> {
  for (const item of items) yield convert(item);
}

/** For callers that cannot wait: the result, or undefined if it takes more than a few milliseconds' worth of steps. */
export function finishSoon<T>(work: Work<T>, pauses: number = 64): T | undefined {
  for (let paused = 0; paused <= pauses; paused++) {
    const step = work.next();
    if (step.done) return step.value;
  }
  return undefined;
}
