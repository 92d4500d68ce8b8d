import type { ReactElement } from 'react';
import type { Flow } from '#shared/flow/flow.ts';
import { Timetable } from '#shared/triggers/timetable.ts';
import { Note } from '../ui/Note.tsx';
import { Select } from '../ui/Select.tsx';
import { faultOfTrigger } from './fault.ts';
import { partOf } from './publication.ts';
import { Row, setPart, TextBox } from './Row.tsx';

const PRESETS = new Map([
  ['*/5 * * * *', 'Every 5 minutes'],
  ['0 * * * *', 'Every hour'],
  ['0 9 * * *', 'Every day at 9:00'],
  ['0 9 * * 1-5', 'Monday to Friday at 9:00'],
  ['0 9 * * 1', 'Every Monday at 9:00'],
  ['0 9 1 * *', 'The 1st of each month at 9:00'],
]);
const TIMES_SHOWN = 5;

export function ScheduleFields({ flow }: { readonly flow: Flow }): ReactElement {
  const cron = partOf(flow, 'cron');
  const timezone = partOf(flow, 'timezone');
  return (
    <>
      <Row label="When" part="cron">
        <div className="flex gap-2">
          <Select
            label="Common schedules"
            className="flex-1"
            value={PRESETS.has(cron) ? cron : ''}
            onChange={(picked) => setPart('cron', picked)}
          >
            <option value="" disabled>
              Your own
            </option>
            {[...PRESETS].map(([value, title]) => (
              <option key={value} value={value}>
                {title}
              </option>
            ))}
          </Select>
          <TextBox
            label="Cron expression"
            className="flex-1 font-mono"
            value={cron}
            onChange={(text) => setPart('cron', text)}
          />
        </div>
        <Note>Minute, hour, day of the month, month and weekday. A sixth field in front is the second.</Note>
      </Row>
      <Row label="Time zone" part="timezone">
        <TextBox
          label="Time zone"
          list="time-zones"
          placeholder="UTC"
          className="w-full"
          value={timezone}
          onChange={(text) => setPart('timezone', text || undefined)}
        />
        <datalist id="time-zones">
          {Intl.supportedValuesOf('timeZone').map((zone) => (
            <option key={zone} value={zone} />
          ))}
        </datalist>
      </Row>
      <Row label="Next times">
        {faultOfTrigger(flow) ? (
          <Note>None, until the schedule is mended.</Note>
        ) : (
          <NextTimes cron={cron} timezone={timezone || 'UTC'} />
        )}
      </Row>
      <Row label="Missed ticks" part="missed">
        <Select
          label="Missed ticks"
          value={partOf(flow, 'missed') || 'once'}
          onChange={(picked) => setPart('missed', picked)}
        >
          <option value="once">Run once for them all, when the server is back</option>
          <option value="skip">Leave them out</option>
        </Select>
      </Row>
    </>
  );
}

function NextTimes({ cron, timezone }: { readonly cron: string; readonly timezone: string }): ReactElement {
  const format = new Intl.DateTimeFormat(undefined, { dateStyle: 'full', timeStyle: 'long', timeZone: timezone });
  return (
    <ol aria-label="Next times" className="space-y-0.5 text-ink-soft tabular-nums">
      {new Timetable({ cron, timezone }).upcoming(Date.now(), TIMES_SHOWN).map((time) => (
        <li key={time}>{format.format(time)}</li>
      ))}
    </ol>
  );
}
