/** Lets in `admin`, and never answers for `silent`. */
export const policy = {
  timeoutMs: 100,
  assertions: {
    isAdmin: (name) => (name === 'silent' ? new Promise(() => {}) : Promise.resolve(name === 'admin')),
  },
  activities: { enter: ({ user }) => ['isAdmin', user] },
};
