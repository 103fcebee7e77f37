function show(props) {
  const { id, size } = props;
}
