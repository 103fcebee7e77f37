let level = 0;
function raise() { level += 1; return level; }
const after = raise();
