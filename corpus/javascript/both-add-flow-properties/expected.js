// @flow
type Props = {|
  +id: ?string,
  +name: string,
  onTap?: ?() => void,
|};
