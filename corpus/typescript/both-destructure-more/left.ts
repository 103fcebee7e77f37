function show(props) {
  const { id, name } = props;
}
