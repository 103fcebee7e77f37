describe('stack', () => {
  it('starts empty', () => {});
});

run();
