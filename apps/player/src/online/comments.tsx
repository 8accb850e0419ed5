import type { JSX } from 'preact';
import { IconButton } from '../ui/parts.tsx';
import { Answer, More, submitting, useAsked, useDeed } from './asking.tsx';
import type { LevelProps } from './asking.tsx';
import { Name } from './name.tsx';
import { dateOf } from './words.ts';

export function Comments({ player, client, account, level }: LevelProps): JSX.Element {
  const comments = useAsked(() => client.comments(level.id), [level.id]);
  const { run, trouble } = useDeed();
  const post = submitting(({ text }, form) =>
    run(async () => {
      await client.comment(level.id, text);
      form.reset();
      comments.again();
    }),
  );
  const mayRemove = (author: string): boolean =>
    !!account && (account.role !== 'player' || [author, level.author].includes(account.name));
  return (
    <section class="sheet" aria-label="Comments">
      <header>
        <h2>Comments</h2>
      </header>
      {account ? (
        <form class="filters" onSubmit={post}>
          <input
            name="text"
            aria-label="Your comment"
            placeholder="Say something"
            required
            maxLength={1000}
            autocomplete="off"
          />
          <button class="button">Post</button>
        </form>
      ) : (
        <p class="message">Sign in to vote, to comment and to join the leaderboard.</p>
      )}
      {trouble}
      <Answer of={comments}>
        {({ items }) => (
          <ul class="rows">
            {items.map(({ id, author, role, text, created }) => (
              <li key={id}>
                <div>
                  <p class="footnote">
                    <Name player={player} name={author} /> {role !== 'player' && `· ${role} `}·{' '}
                    {dateOf(created)}
                  </p>
                  <p class="written">{text}</p>
                </div>
                {mayRemove(author) && (
                  <IconButton
                    icon="bin"
                    label="Delete this comment"
                    onClick={() => run(() => client.removeComment(id).then(comments.again))}
                  />
                )}
              </li>
            ))}
          </ul>
        )}
      </Answer>
      <More of={comments} ask={(after) => client.comments(level.id, after)} />
    </section>
  );
}
