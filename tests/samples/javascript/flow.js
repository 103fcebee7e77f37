// @flow
import typeof Store from './store';
import { type Point } from './point';

export opaque type Id: string = string;
type Props<+T: Object = {}> = {|
  +id: ?Id,
  onTap?: ?(Point, number) => mixed,
  ...Base<*>,
|};
type Open = { [key: string]: Array<>, ... };

declare export function isId(value: mixed): boolean;

export class Box<T> {
  static +empty: Box<empty>;

  read(props: Props<T>): T {
    return ((props: any): T);
  }
}
