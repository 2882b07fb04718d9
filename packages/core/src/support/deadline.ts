/** Rejects if an assertion's answer takes too long. The timer is cleared when it answers. */
export function withDeadline<T>(answer: PromiseLike<T>, name: unknown, timeoutMs: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`The assertion "${name}" gave no answer within ${timeoutMs} ms`)),
      timeoutMs,
    );
    Promise.resolve(answer).then(
      (value) => {
        clearTimeout(timer);
        resolve(value);
      },
      (error) => {
        clearTimeout(timer);
        reject(error);
      },
    );
  });
}
