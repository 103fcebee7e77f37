module.exports = (function () {
  function Stack() {}

  Stack.prototype.size = function () {
    return this.count;
  };

  return Stack;
})();
