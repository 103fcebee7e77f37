// @flow
type Props = {|
  +id: ?string,
  onTap?: ?() => void,
|};
