import type { JSX } from 'preact';
import { lengthClass } from 'tickwork/level';
import { inWords } from '../model/words.ts';
import type { Entry } from '../storage/database.ts';
import { isVerified } from '../storage/levels.ts';
import { dateOf, spanOf } from './times.ts';

/** The facts about a stored level. */
export function Statistics({ entry }: { entry: Entry }): JSX.Element {
  const { seconds, coins, beatenWith } = entry;
  const rows = [
    ['Game', inWords(entry.kit)],
    ['Author', entry.author],
    ['Status', isVerified(entry) ? 'Verified' : 'Not verified'],
    ['Shared', entry.shared && `Level ${entry.shared.id}, version ${entry.shared.version}`],
    ['Length', lengthClass(seconds) + (seconds === undefined ? '' : `, ${spanOf(seconds)}`)],
    ['Objects', entry.objects.toLocaleString('en')],
    ['Coins', coins > 0 && `${beatenWith?.length ?? 0} of ${coins} taken`],
    ['Playtests', entry.playtests.toLocaleString('en')],
    ['Time editing', spanOf(entry.secondsEditing)],
    ['Created', dateOf(entry.created)],
    ['Edited', dateOf(entry.edited)],
  ];
  return (
    <dl class="statistics">
      {rows.map(([label, value]) => value && [<dt>{label}</dt>, <dd>{value}</dd>])}
    </dl>
  );
}
