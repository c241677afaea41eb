import { checkPositive } from "../wire/limits.ts";
import type { SessionStore } from "./options.ts";

/** Options of {@link createMemorySessionStore}. */
export interface MemorySessionOptions {
  /** Beyond this many, the session that has been idle longest ends. Default 10,000. */
  maxSessions?: number;
  /** A session ends after this many milliseconds without a call. Default 30 minutes. */
  idleTimeout?: number;
  /** A session ends this many milliseconds after its login, even if it is in use. Default 24 hours. */
  lifetime?: number;
}

const MINUTE = 60_000;

/** The default session store: in this process, bounded and expiring. It sets no timers. */
export function createMemorySessionStore<User = unknown>(options: MemorySessionOptions = {}): SessionStore<User> {
  const maxSessions = checkPositive("maxSessions", options.maxSessions ?? 10_000);
  const idleTimeout = checkPositive("idleTimeout", options.idleTimeout ?? 30 * MINUTE);
  const lifetime = checkPositive("lifetime", options.lifetime ?? 24 * 60 * MINUTE);
  // In order of last use, so the first is the one to drop.
  const sessions = new Map<string, { user: User; started: number; used: number }>();
  return {
    get(id) {
      const session = sessions.get(id);
      const now = Date.now();
      sessions.delete(id);
      if (!session || now - session.used >= idleTimeout || now - session.started >= lifetime) return undefined;
      session.used = now;
      sessions.set(id, session);
      return session.user;
    },
    set(id, user) {
      const now = Date.now();
      for (const [oldId, { used }] of sessions) {
        if (sessions.size < maxSessions && now - used < idleTimeout) break;
        sessions.delete(oldId);
      }
      sessions.set(id, { user, started: now, used: now });
    },
    delete(id) {
      sessions.delete(id);
    },
  };
}
