// @flow
type Props = {|
  +id: ?string,
  +name: string,
|};
