import { checkPositive } from "../wire/limits.ts";
import type { SessionStore } from "./options.ts";

/** Options of {@link createMemorySessionStore}. */
export interface MemorySessionOptions {
  /**
   * The most sessions with a login, and separately the most without one. Beyond that, the session that has been idle
   * longest ends. Default 10,000.
   */
  maxSessions?: number;
  /** A session ends after this many milliseconds without a call. Default 30 minutes. */
  idleTimeout?: number;
  /** A session ends this many milliseconds after its start, even if it is in use. Default 24 hours. */
  lifetime?: number;
}

interface Session<User> {
  user: User | undefined;
  data?: Map<string, unknown>;
  started: number;
  used: number;
}

type Sessions<User> = Map<string, Session<User>>;

const MINUTE = 60_000;

export function timesOf(options: MemorySessionOptions): { idleTimeout: number; lifetime: number } {
  return {
    idleTimeout: checkPositive("idleTimeout", options.idleTimeout ?? 30 * MINUTE),
    lifetime: checkPositive("lifetime", options.lifetime ?? 24 * 60 * MINUTE),
  };
}

/**
 * Creates the default session store, which keeps a limited number of sessions in this process. It sets no timers.
 *
 * @example
 * ```ts
 * import { createGateway, createMemorySessionStore } from "@amfkit/remoting";
 *
 * const sessions = createMemorySessionStore<string>({ idleTimeout: 5 * 60_000 });
 * const gateway = createGateway({ services: { account: ({ user }) => ({ name: () => user }) }, sessions });
 * ```
 */
export function createMemorySessionStore<User = unknown>(options: MemorySessionOptions = {}): SessionStore<User> {
  const maxSessions = checkPositive("maxSessions", options.maxSessions ?? 10_000);
  const { idleTimeout, lifetime } = timesOf(options);
  // Each map is ordered by last use, so its first entry is evicted first. There are two maps so that anonymous sessions
  // cannot evict logins.
  const logins: Sessions<User> = new Map();
  const visits: Sessions<User> = new Map();

  function use(id: string): Session<User> | undefined {
    const sessions = logins.has(id) ? logins : visits;
    const session = sessions.get(id);
    const now = Date.now();
    sessions.delete(id);
    if (!session || now - session.used >= idleTimeout || now - session.started >= lifetime) return undefined;
    session.used = now;
    sessions.set(id, session);
    return session;
  }

  function start(sessions: Sessions<User>, id: string, user?: User): Session<User> {
    const now = Date.now();
    for (const [oldId, { used }] of sessions) {
      if (sessions.size < maxSessions && now - used < idleTimeout) break;
      sessions.delete(oldId);
    }
    const session = { user, started: now, used: now };
    sessions.set(id, session);
    return session;
  }

  return {
    get: (id) => use(id)?.user,
    set(id, user) {
      start(logins, id, user);
    },
    delete(id) {
      logins.delete(id);
      visits.delete(id);
    },
    getData(id) {
      const session = use(id);
      return session && Object.fromEntries(session.data ?? []);
    },
    setData(id, changes) {
      const session = use(id) ?? start(visits, id);
      session.data ??= new Map();
      for (const [name, value] of Object.entries(changes)) {
        if (value === undefined) session.data.delete(name);
        else session.data.set(name, value);
      }
    },
  };
}
