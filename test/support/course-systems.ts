// Stand-ins for course systems, with the habits of the real ones. Each takes a server, which is a plain object of saved
// values, and gives the run-time of one visit. They use nothing from outside, so a browser test can put them in its page.
import type { Scorm } from '#core/homework/course-visit';

type Values = Record<string, string>;

interface Server {
  readonly values: Values;
  readonly isDown?: boolean;
  readonly hidesFaults?: boolean;
  grade?: string;
}

interface Visit {
  readonly mode?: string;
  /** The values that the visit starts from, if they are older than the server's. */
  readonly handed?: Values;
}

/** Moodle sends what has changed since its last commit, marks it as sent beforehand, and may call a lost commit a success. */
export function moodle(server: Server, { mode = 'normal', handed = server.values }: Visit = {}): Scorm {
  const values: Values = {
    'cmi.core.student_id': 'u42',
    'cmi.core.lesson_status': 'not attempted',
    ...handed,
    'cmi.core.lesson_mode': mode,
  };
  let sent = { ...values };
  function commit(): string {
    const changed = Object.entries(values).filter(([name, value]) => sent[name] !== value);
    sent = { ...values };
    if (!server.isDown) Object.assign(server.values, Object.fromEntries(changed));
    return String(!server.isDown || server.hidesFaults === true);
  }
  return {
    LMSInitialize: () => 'true',
    LMSGetValue: (name) => values[name] ?? '',
    LMSSetValue(name, value) {
      values[name] = value;
      return 'true';
    },
    LMSCommit: commit,
    LMSFinish() {
      if (values['cmi.core.lesson_status'] === 'not attempted') values['cmi.core.lesson_status'] = 'completed';
      return commit();
    },
  };
}

/** Open edX has a number for an id, sends each value at once, says “true” whatever happens, and tells little back. */
export function openEdx(server: Server, { handed = server.values }: Visit = {}): Scorm {
  const readable: Record<string, string | number> = {
    'cmi.core.student_id': 42,
    'cmi.suspend_data': handed['cmi.suspend_data'],
  };
  return {
    LMSInitialize: () => 'true',
    LMSGetValue: (name) => readable[name] ?? '',
    LMSSetValue(name, value) {
      if (name === 'cmi.suspend_data') readable[name] = value;
      if (server.isDown) return 'true';
      server.values[name] = value;
      if (name === 'cmi.core.lesson_status' && /^(completed|passed|failed)$/.test(value))
        server.grade = server.values['cmi.core.score.raw'];
      return 'true';
    },
    LMSCommit: () => 'true',
    LMSFinish: () => 'true',
  };
}
