import { Download, TriangleAlert } from 'lucide';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { writeReplay } from 'tickwork';
import { saveText } from 'tickwork/browser';
import type { Kit, Level } from 'tickwork/level';
import { counted } from '../model/words.ts';
import type { Run } from '../storage/database.ts';
import { Button, Dialog, Icon, reportError, showDialog } from '../ui/index.ts';
import { downloadLevel, fileStem, native } from './download.ts';

interface Exported {
  readonly kit: Kit;
  readonly level: Level;
  /** The runs that beat it. */
  readonly runs: readonly Run[];
}

function Losses({ losses }: { losses: readonly string[] }): JSX.Element {
  if (losses.length === 0) return <p class="muted">This format holds all of the level.</p>;
  return (
    <div class="losses" role="alert">
      <b class="row">
        <Icon of={TriangleAlert} /> This format cannot hold
      </b>
      <ul>
        {losses.map((loss) => (
          <li key={loss}>{loss}</li>
        ))}
      </ul>
    </div>
  );
}

function Replays({ kit, level, runs }: Exported): JSX.Element {
  const save = ({ replay }: Run, index: number): void =>
    saveText(
      `${fileStem(level.name)}.replay${index > 0 ? index + 1 : ''}.json`,
      writeReplay(replay),
    );
  return (
    <div class="stack replays">
      {runs.length === 0 && <p class="muted">Beat the level in a playtest to get its replay.</p>}
      {runs.map((run, index) => (
        <div key={run} class="row">
          <span class="grow">
            Beaten in {(run.replay.ticks / kit.tickRate).toFixed(1)} s
            {run.coins.length > 0 && `, with ${counted(run.coins.length, 'coin')}`}
          </span>
          <Button icon={Download} onClick={() => save(run, index)}>
            Download replay
          </Button>
        </div>
      ))}
    </div>
  );
}

function ExportDialog({ close, ...exported }: Exported & { close(): void }): JSX.Element {
  const { kit, level } = exported;
  const [format, setFormat] = useState(native);
  const losses = useMemo(() => format.losses(level), [format, level]);
  const download = (): void => {
    try {
      downloadLevel(level, format);
      close();
    } catch (error) {
      reportError(error);
    }
  };
  return (
    <Dialog
      title={`Export ${level.name}`}
      onClose={close}
      onSubmit={download}
      actions={
        <Button type="submit" kind="primary" icon={Download}>
          Download {format.extension}
        </Button>
      }
    >
      <div class="stack export">
        <div class="row" role="group" aria-label="Format">
          {[native, ...kit.exporters].map((each) => (
            <Button key={each} pressed={each === format} onClick={() => setFormat(each)}>
              {each === native ? 'Tickwork (.json)' : each.extension}
            </Button>
          ))}
        </div>
        <Losses losses={losses} />
        <Replays {...exported} />
      </div>
    </Dialog>
  );
}

/** Offers a level in each format, with what that cannot hold, and its replays. */
export function showExport(exported: Exported): Promise<void> {
  return showDialog((close) => <ExportDialog {...exported} close={close} />);
}
