module.exports = (function () {
  function Stack() {}

  return Stack;
})();
