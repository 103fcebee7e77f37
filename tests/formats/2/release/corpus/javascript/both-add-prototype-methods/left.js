module.exports = (function () {
  function Stack() {}

  Stack.prototype.push = function (x) {
    this.all.push(x);
  };

  return Stack;
})();
