describe('stack', () => {
  it('starts empty', () => {});
  it('grows', () => push(2));
});

run();
