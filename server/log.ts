// The log of a server or a worker, on standard error: a line of JSON for each event, or words on a terminal.
// It holds names, ids and figures. The data of runs and requests, which may have secrets in it, stays out.
export const LOG_LEVELS = ['debug', 'info', 'warn', 'error'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

type Fields = Readonly<Record<string, string | number | boolean | null | undefined>>;

export type Log = Readonly<Record<LogLevel, (message: string, fields?: Fields) => void>>;

export function createLog(least: LogLevel, out: NodeJS.WriteStream = process.stderr): Log {
  // A log on a full disk must not end the server.
  out.on('error', () => undefined);
  const at = (level: LogLevel): Log[LogLevel] => {
    if (LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(least)) return () => undefined;
    return (message, fields = {}) => {
      const line = out.isTTY
        ? inWords(level, message, fields)
        : JSON.stringify({ time: new Date().toISOString(), level, message, ...fields });
      out.write(`${line}\n`);
    };
  };
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}

function inWords(level: LogLevel, message: string, fields: Fields): string {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  const details = given.map(([name, value]) => ` ${name}=${JSON.stringify(value)}`).join('');
  return `${new Date().toTimeString().slice(0, 8)} ${level} ${message}${details}`.replace(/\p{Cc}+/gu, ' ');
}
