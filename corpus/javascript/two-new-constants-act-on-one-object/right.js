const queue = createQueue();
const first = queue.shift();

module.exports = queue;
