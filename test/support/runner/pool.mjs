/** Several browsers of one engine as a single launcher. Each runs one file at a time, since pages share the focus. */
export function pool(launchers) {
  const sessions = new Map();
  const launcherOf = (id) => sessions.get(id);
  const [first] = launchers;
  return {
    name: first.name,
    type: first.type,
    concurrency: launchers.length,
    initialize: (...settings) => Promise.all(launchers.map((launcher) => launcher.initialize?.(...settings))),
    async startSession(id, url) {
      const launcher = launchers.find((each) => ![...sessions.values()].includes(each));
      sessions.set(id, launcher);
      await launcher.startSession(id, url);
    },
    async stopSession(id) {
      try {
        return await launcherOf(id).stopSession(id);
      } finally {
        sessions.delete(id);
      }
    },
    isActive: (id) => sessions.has(id),
    getPage: (id) => launcherOf(id).getPage(id),
    getBrowserUrl: (id) => launcherOf(id).getBrowserUrl(id),
    startDebugSession: (id, url) => first.startDebugSession(id, url),
    stop: () => Promise.all(launchers.map((launcher) => launcher.stop())),
  };
}
