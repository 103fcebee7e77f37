def run(pool, jobs):
    pool.batch.submit(jobs)
