import type { Table } from '../../kernel/table.ts';
import type { Settings } from './settings.ts';

/** What a module can know of the part that uses it. */
export interface PartState extends Settings {
  readonly parent?: PartState;
  readonly disabled: boolean;
  readonly module?: { readonly name: string; readonly params?: Settings['table'] };
  /** Called when every particle is removed, after which their ids may be given again. */
  onClear?: () => void;
  setData(name: string, numbers: ArrayLike<number>): void;
  dataTable(name: string): Table;
}

/** What host data can be made from. It is made again whenever something that it asked for changes. */
export interface Inputs {
  /** A parameter that is a single number. */
  number(name: string): number;
  data(name: string): Float32Array;
}
