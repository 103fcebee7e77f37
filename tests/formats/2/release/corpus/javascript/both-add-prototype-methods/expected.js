module.exports = (function () {
  function Stack() {}

  Stack.prototype.push = function (x) {
    this.all.push(x);
  };

  Stack.prototype.size = function () {
    return this.count;
  };

  return Stack;
})();
