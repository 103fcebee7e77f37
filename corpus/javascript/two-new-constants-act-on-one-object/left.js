const queue = createQueue();
const drained = queue.drain();

module.exports = queue;
