function show(props) {
  const { id } = props;
}
