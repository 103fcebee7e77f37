describe('stack', () => {
  it('starts empty', () => {});
  it('grows', () => push(1));
});

run();
