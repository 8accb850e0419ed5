import { Printer } from '../printer.ts';
import type { SchemeValue } from '../values.ts';
import { atLeast, between } from './toolkit.ts';
import type { Definitions, Toolkit } from './toolkit.ts';

export function output(kit: Toolkit, print: (text: string) => void): Definitions {
  function show(value: SchemeValue, forPeople: boolean): string {
    const { text } = new Printer(value, forPeople);
    kit.machine.charge(text.length);
    return text;
  }

  return {
    display: between(1, 2, ([value]) => print(show(value, true))),
    write: between(1, 2, ([value]) => print(show(value, false))),
    'write-string': between(1, 2, ([text]) => print(kit.text(text))),
    newline: between(0, 1, () => print('\n')),
    format: atLeast(2, ([destination, template, ...args]) => {
      let used = 0;
      const text = kit.text(template).replace(/~([asd%~])/gi, (_, mark: string) => {
        if (mark === '%' || mark === '~') return mark === '%' ? '\n' : mark;
        if (used === args.length) kit.refuse('an argument for each ~', template);
        return show(args[used++], mark.toLowerCase() !== 's');
      });
      return destination === false ? kit.newText(text) : print(text);
    }),
  };
}
