import { BadgeCheck, Check, RefreshCw, TriangleAlert } from 'lucide';
import type { JSX } from 'preact';
import type { Editor } from '../model/editor.ts';
import type { Entry } from '../storage/database.ts';
import { isVerified } from '../storage/levels.ts';
import { Button, Icon, reportError } from '../ui/index.ts';
import { openStored } from './opening.ts';
import { autosaveOf } from './session.ts';

/** Says that a level is verified, or how many coins it has been beaten with. Else nothing. */
export function VerifiedTag({ entry }: { entry: Entry }): JSX.Element | null {
  if (!entry.beatenWith) return null;
  if (!isVerified(entry)) {
    return (
      <span class="tag" title="Beaten, but not yet with every coin">
        {entry.beatenWith.length} of {entry.coins} coins
      </span>
    );
  }
  return (
    <span class="tag verified" title="Beaten from the start, as it stands">
      <Icon of={BadgeCheck} size={12} /> Verified
    </span>
  );
}

/** Whether the open level is saved, and whether it is verified. */
export function SaveStatus({ editor }: { editor: Editor }): JSX.Element {
  const autosave = autosaveOf(editor);
  const { failure, entry, isSaved, isBehind } = autosave;
  if (failure.value) {
    return (
      <Button
        kind="danger"
        icon={TriangleAlert}
        title={`The level cannot be saved: ${failure.value}. Click to download it.`}
        onClick={() => editor.run('file.export')}
      >
        Not saved
      </Button>
    );
  }
  if (isBehind && isSaved) {
    const load = (): unknown =>
      editor.app && openStored(editor.app, autosave.writer.id).catch(reportError);
    return (
      <Button icon={RefreshCw} title="If you edit this one instead, both are kept" onClick={load}>
        Load changes from another tab
      </Button>
    );
  }
  return (
    <>
      <span class="save-state muted" title="Every edit is saved in this browser">
        {isSaved && <Icon of={Check} size={12} />}
        {isSaved ? 'Saved' : 'Saving…'}
      </span>
      {isSaved && entry.value && <VerifiedTag entry={entry.value} />}
    </>
  );
}
