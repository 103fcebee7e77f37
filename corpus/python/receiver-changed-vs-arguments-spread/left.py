def run(pool, jobs):
    pool.submit(*jobs)
