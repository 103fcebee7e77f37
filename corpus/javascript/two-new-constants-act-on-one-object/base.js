const queue = createQueue();

module.exports = queue;
