import { signal } from '@preact/signals';
import { Task } from 'tickwork/browser';

/** A task whose progress the interface can follow. */
export class ShownTask extends Task {
  readonly label = signal('Opening');
  readonly fraction = signal(0);

  constructor() {
    super((label, fraction) => {
      this.label.value = label;
      this.fraction.value = fraction;
    });
  }
}
