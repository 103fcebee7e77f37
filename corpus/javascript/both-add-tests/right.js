describe('stack', () => {
  it('starts empty', () => {});

  it('shrinks', () => {
    pop();
  });
});

run();
