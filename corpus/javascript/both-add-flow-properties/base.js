// @flow
type Props = {|
  +id: ?string,
|};
