def run(pool, jobs):
<<<<<<< left
    pool.submit(*jobs)
=======
    pool.batch.submit(jobs)
>>>>>>> right
