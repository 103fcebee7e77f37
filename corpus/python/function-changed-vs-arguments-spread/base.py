def run(jobs):
    submit(jobs)
