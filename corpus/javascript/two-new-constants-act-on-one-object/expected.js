const queue = createQueue();
<<<<<<< left -- pleach: both sides added code here that acts on `queue`, so the order may matter
const drained = queue.drain();
=======
const first = queue.shift();
>>>>>>> right

module.exports = queue;
