function show(props) {
  const { id, name, size } = props;
}
